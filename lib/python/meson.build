python = import('python').find_installation()
numpy_headers = run_command(python, '-c', 'import numpy; print(numpy.get_include())', check: true)

core_sources = files(
  'columns.c',
  'convert.c',
  'counting.c',
  'plausibility.c',
  'events.c',
  'formulas.c',
  'module.c',
  'particles.c',
  'process.c',
  'reader.c',
  'simulation.c',
  'source.c',
  'ufuncs.c',
)
core_needs = [python.dependency().as_system(), counting_dep, simulate_dep, openmp]
can_pause_threads = cc.has_function('omp_pause_resource_all', dependencies: openmp)
if has_analysis
  core_sources += files('fits.c', 'mass_fit.c')
  core_needs += analysis_dep
endif

python.extension_module(
  '_core',
  core_sources,
  c_args: [
    '-isystem',
    numpy_headers.stdout().strip(),
    '-DMRC_VERSION="@0@"'.format(meson.project_version()),
    '-DMRCKIN_HAS_FITS=@0@'.format(has_analysis.to_int()),
    '-DMRCKIN_CAN_PAUSE_THREADS=@0@'.format(can_pause_threads.to_int()),
  ],
  dependencies: core_needs,
  gnu_symbol_visibility: 'hidden',
  install: true,
  subdir: 'mrckin',
)
python.install_sources(
  'mrckin/__init__.py',
  'mrckin/_beams.py',
  'mrckin/_code.py',
  'mrckin/_coordinates.py',
  'mrckin/_core.pyi',
  'mrckin/_detectors.py',
  'mrckin/_distributions.py',
  'mrckin/_plausibility.py',
  'mrckin/_edm4hep.py',
  'mrckin/_events.py',
  'mrckin/_fields.py',
  'mrckin/_fits.py',
  'mrckin/_geometry.py',
  'mrckin/_labelled.py',
  'mrckin/_labels.py',
  'mrckin/_lazy.py',
  'mrckin/_libraries.py',
  'mrckin/_masses.py',
  'mrckin/_messages.py',
  'mrckin/_momenta.py',
  'mrckin/_podio.py',
  'mrckin/_process.py',
  'mrckin/_reach.py',
  'mrckin/_reading.py',
  'mrckin/_recoil.py',
  'mrckin/_root.py',
  'mrckin/_rows.py',
  'mrckin/_samples.py',
  'mrckin/_search.py',
  'mrckin/_selection.py',
  'mrckin/_shapes.py',
  'mrckin/_simulation.py',
  'mrckin/_steps.py',
  'mrckin/_templates.py',
  'mrckin/_variables.py',
  'mrckin/_weights.py',
  'mrckin/py.typed',
  'mrckin/ufuncs.py',
  pure: false,
  subdir: 'mrckin',
)
