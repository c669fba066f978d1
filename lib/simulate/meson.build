# Without OpenMP the same results come from one thread.
openmp = dependency(is_web ? '' : 'openmp', required: false)
if not openmp.found()
  openmp = declare_dependency(compile_args: cc.get_supported_arguments('-Wno-unknown-pragmas'))
endif

libsimulate = static_library(
  'mrc-simulate',
  'detector.c',
  'generator.c',
  'lhe_text.c',
  'lhe_writer.c',
  'observe.c',
  'parallel.c',
  'physics/diagrams.c',
  'physics/final_radiation.c',
  'physics/four_lepton.c',
  'physics/photon_angles.c',
  'physics/radiation.c',
  'physics/tau_decay.c',
  'process.c',
  'processes/higgs.c',
  'processes/muon_pair.c',
  'processes/pair.c',
  'processes/smuon.c',
  'processes/tau_pair.c',
  'processes/ww.c',
  'processes/ww_channels.c',
  'sampling/map.c',
  'sampling/phase_space.c',
  'sampling/two_body.c',
  'sampling/vegas.c',
  'adapt.c',
  'simulation.c',
  'trial.c',
  'unweight.c',
  # No amplitude is infinite, so complex products need not check for that.
  c_args: cc.get_supported_arguments('-fcx-limited-range', '-fno-math-errno'),
  override_options: get_option('optimization') == '2' ? ['optimization=3'] : [],
  dependencies: [events_dep, support_dep, openmp],
  kwargs: private_static,
)
simulate_dep = declare_dependency(link_with: libsimulate, dependencies: [events_dep, support_dep])
