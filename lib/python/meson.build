python = import('python').find_installation()
numpy_headers = run_command(python, '-c', 'import numpy; print(numpy.get_include())', check: true)

python.extension_module(
  '_core',
  'module.c',
  'reader.c',
  'ufuncs.c',
  c_args: ['-isystem', numpy_headers.stdout().strip(), '-DMRC_VERSION="@0@"'.format(meson.project_version())],
  dependencies: [python.dependency().as_system(), events_dep],
  gnu_symbol_visibility: 'hidden',
  install: true,
  subdir: 'mrckin',
)
python.install_sources(
  'mrckin/__init__.py',
  'mrckin/_beams.py',
  'mrckin/_code.py',
  'mrckin/_core.pyi',
  'mrckin/_fields.py',
  'mrckin/_labels.py',
  'mrckin/_lazy.py',
  'mrckin/_libraries.py',
  'mrckin/_masses.py',
  'mrckin/_momenta.py',
  'mrckin/_reading.py',
  'mrckin/_selection.py',
  'mrckin/_shapes.py',
  'mrckin/py.typed',
  'mrckin/ufuncs.py',
  pure: false,
  subdir: 'mrckin',
)
