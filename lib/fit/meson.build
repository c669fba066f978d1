subdir('pair')

libfit = static_library(
  'mrc-fit',
  'beams.c',
  'file_weights.c',
  'gate.c',
  'goodness.c',
  'mass/grid.c',
  'mass/model.c',
  'mass/morph.c',
  'mass/run.c',
  'mass/samples.c',
  'mass/slips.c',
  'mass/solve.c',
  'mass/verdict.c',
  'signs.c',
  'templates.c',
  'w_bins.c',
  'w_data.c',
  'w_fit.c',
  'w_information.c',
  'w_minimum.c',
  'w_sizing.c',
  'w_templates.c',
  'w_verdict.c',
  pair_fit_sources,
  dependencies: [counting_dep, simulate_dep, gsl],
  kwargs: private_static,
)
analysis_dep = declare_dependency(link_with: libfit, dependencies: [counting_dep, simulate_dep])
meson.override_dependency('mrc-analysis', analysis_dep)
