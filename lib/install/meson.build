# The shared libraries, the headers, and the files by which other builds find them.
pkgconfig = import('pkgconfig')

# From the bottom up. Each links with those before it, and holds no copy of their code.
# The first number of each version is the soname's. It rises when a struct's layout changes.
layers = [{
  'name': 'mrc',
  'version': '0.2.0',
  'description': 'Mass variables for semi-invisible pair decays at lepton colliders',
  'parts': [libmrc],
  'requires': [],
  'needs': [],
  'private': [],
}]
if has_events
  layers += {
    'name': 'mrc-events',
    'version': '1.0.0',
    'description': 'Events for mrc from LHE, HepMC and CSV files',
    'parts': [libevents, libsupport],
    'requires': 'mrc',
    'needs': [zlib, iconv],
    'private': [zlib, iconv],
  }
endif
if has_analysis
  layers += {
    'name': 'mrc-analysis',
    'version': '0.1.0',
    'description': 'Simulation, histograms, searches and fits for mrc',
    'parts': [libcounting, libsimulate, libfit],
    'requires': 'mrc-events',
    'needs': [gsl, openmp],
    'private': [gsl, openmp.type_name() == 'internal' ? [] : '-fopenmp'],
  }
endif
if has_drawing
  layers += {
    'name': 'mrc-plot',
    'version': '0.1.0',
    'description': 'Pictures for mrc, as PNG, SVG or PDF',
    'parts': [libdraw],
    'requires': 'mrc-analysis',
    'needs': drawing_libraries,
    'private': drawing_libraries,
  }
endif

is_apple = host_machine.system() == 'darwin'
own_folder = is_apple ? '@loader_path' : '$ORIGIN'
below = []
foreach index : range(layers.length())
  layer = layers[index]
  objects = []
  foreach part : layer['parts']
    objects += part.extract_all_objects(recursive: false)
  endforeach
  above = []
  foreach later : range(index + 1, layers.length())
    above += layers[later]['parts']
  endforeach
  exports = custom_target(
    output: layer['name'] + '.exports',
    command: [
      find_program('python3'), files('exports.py'),
      '--nm', find_program('nm'),
      '--system', host_machine.system(),
      '--version', meson.project_version(),
      '--headers', meson.current_source_dir() / '../include/mrc',
      '--output', '@OUTPUT@',
      '--own', layer['parts'],
      '--above', above,
    ],
  )
  below += shared_library(
    layer['name'],
    objects: objects,
    link_with: below,
    link_args: (is_apple ? '-Wl,-unexported_symbols_list,' : '-Wl,--version-script,') + exports.full_path(),
    link_depends: exports,
    dependencies: [libm, layer['needs']],
    # A program's own search path is not used for what its libraries need.
    install_rpath: index == 0 ? '' : own_folder,
    version: layer['version'],
    install: true,
  )
  # The lowest two install their archives themselves.
  if index > 1
    static_library(layer['name'], objects: objects, install: true)
  endif
  pkgconfig.generate(
    name: layer['name'],
    description: layer['description'],
    # The inline functions of the headers call sqrt(), so libm is not private.
    libraries: ['-L${libdir}', '-l' + layer['name']] + (index == 0 ? ['-lm'] : []),
    libraries_private: layer['private'],
    requires: layer['requires'],
  )
endforeach

unbuilt_headers = has_events ? [] : ['cuts.h', 'error.h', 'mass_table.h', 'output.h', 'reader.h', 'selection.h', 'variables.h']
if not has_analysis
  unbuilt_headers += ['fit_mass.h', 'fit_pair.h', 'fit_w.h', 'histogram.h', 'optimiser.h', 'pile_up.h']
  unbuilt_headers += ['dataset.h', 'sample.h', 'search.h', 'simulate.h', 'templates.h']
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
