# The shared libraries, the headers, and the files by which other builds find them.
pkgconfig = import('pkgconfig')

# The first number of each version is the soname's. It rises when a struct's layout changes.
shared_mrc = shared_library(
  'mrc',
  objects: libmrc.extract_all_objects(recursive: false),
  dependencies: libm,
  version: '0.2.0',
  install: true,
)
pkgconfig.generate(
  name: 'mrc',
  description: 'Mass variables for semi-invisible pair decays at lepton colliders',
  # The inline functions of the headers call sqrt(), so libm is not private.
  libraries: ['-L${libdir}', '-lmrc', '-lm'],
)

if has_events
  shared_library(
    'mrc-events',
    objects: libevents.extract_all_objects(recursive: false),
    link_with: [shared_mrc, libsupport],
    dependencies: [libm, zlib, iconv],
    # A program's own search path is not used for what its libraries need.
    install_rpath: host_machine.system() == 'darwin' ? '@loader_path' : '$ORIGIN',
    version: '1.0.0',
    install: true,
  )
  pkgconfig.generate(
    name: 'mrc-events',
    description: 'Events for mrc from LHE, HepMC and CSV files',
    libraries: ['-L${libdir}', '-lmrc-events'],
    libraries_private: [zlib, iconv],
    requires: 'mrc',
  )
endif

install_subdir(
  '../include/mrc',
  install_dir: get_option('includedir'),
  exclude_files: has_events ? [] : ['error.h', 'reader.h', 'selection.h'],
)

foreach name : ['mrc-config.cmake', 'mrc-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    format: 'cmake@',
    configuration: {
      'VERSION': meson.project_version(),
      'LIBDIR': get_option('prefix') / get_option('libdir'),
      'INCLUDEDIR': get_option('prefix') / get_option('includedir'),
      'HAS_EVENTS': has_events.to_string(),
    },
    install_dir: get_option('libdir') / 'cmake/mrc',
  )
endforeach
