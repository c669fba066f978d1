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

# A program's own search path is not used for what its libraries need.
own_folder = host_machine.system() == 'darwin' ? '@loader_path' : '$ORIGIN'

if has_events
  shared_library(
    'mrc-events',
    objects: libevents.extract_all_objects(recursive: false),
    link_with: [shared_mrc, libsupport],
    dependencies: [libm, zlib, iconv],
    install_rpath: own_folder,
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

# These two use internal functions of the libraries below them, which those do not export. So each has
# hidden copies of what it needs.
hide_copies = cc.get_supported_link_arguments('-Wl,--exclude-libs,ALL')
upper_libraries = []
if has_analysis
  upper_libraries += {
    'name': 'mrc-analysis',
    'description': 'Simulation, histograms, searches and fits for mrc',
    'parts': [libcounting, libsimulate, libfit],
    'below': [libevents],
    'requires': 'mrc-events',
    'needs': [gsl, openmp],
    'private': [gsl, openmp.type_name() == 'internal' ? [] : '-fopenmp'],
  }
endif
if has_drawing
  upper_libraries += {
    'name': 'mrc-plot',
    'description': 'Pictures for mrc, as PNG, SVG or PDF',
    'parts': [libdraw],
    'below': [libfit],
    'requires': 'mrc-analysis',
    'needs': drawing_libraries,
    'private': drawing_libraries,
  }
endif
foreach upper : upper_libraries
  objects = []
  foreach part : upper['parts']
    objects += part.extract_all_objects(recursive: false)
  endforeach
  static_library(upper['name'], objects: objects, install: true)
  shared_library(
    upper['name'],
    objects: objects,
    link_with: upper['below'],
    link_args: hide_copies,
    dependencies: [libm, upper['needs']],
    version: '0.1.0',
    install: true,
  )
  pkgconfig.generate(
    name: upper['name'],
    description: upper['description'],
    libraries: ['-L${libdir}', '-l' + upper['name']],
    libraries_private: upper['private'],
    requires: upper['requires'],
  )
endforeach

unbuilt_headers = has_events ? [] : ['cuts.h', 'error.h', 'output.h', 'reader.h', 'selection.h']
if not has_analysis
  unbuilt_headers += ['fit_mass.h', 'fit_pair.h', 'fit_w.h', 'histogram.h', 'optimiser.h', 'pile_up.h']
  unbuilt_headers += ['sample.h', 'search.h', 'simulate.h', 'templates.h']
endif
if not has_drawing
  unbuilt_headers += 'plot.h'
endif
install_subdir('../include/mrc', install_dir: get_option('includedir'), exclude_files: unbuilt_headers)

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
      'HAS_ANALYSIS': has_analysis.to_string(),
      'HAS_PLOT': has_drawing.to_string(),
    },
    install_dir: get_option('libdir') / 'cmake/mrc',
  )
endforeach
