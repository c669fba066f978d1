public_headers = include_directories('include')
private_headers = include_directories('.')
libm = cc.find_library('m', required: false)

# Our own programs link the static libraries, in which the internal functions can still be reached.
# Where shared libraries are made of them too, lib/install chooses what each exports.
private_static = {'gnu_symbol_visibility': installs_libraries ? 'default' : 'hidden', 'pic': true}
public_static = private_static + {'install': installs_libraries}

subdir('geometry')

needs_events = needs_analysis or get_option('python') or wanted['tests'].enabled()
zlib_is_required = needs_events ? true : get_option('events')
zlib = is_web ? web_libraries : dependency('zlib', required: zlib_is_required)
has_events = zlib.found()
if has_events
  subdir('support')
  subdir('events')
  subdir('dataset')
  subdir('analysis')
endif

# The viewer needs no fit, and so no GSL.
if is_web
  subdir('simulate')
  analysis_dep = declare_dependency(dependencies: [counting_dep, simulate_dep])
  drawing_libraries = []
  subdir('draw')
  subdir_done()
endif

# The Python package has the simulation even without GSL.
has_simulation = has_events and may_analyse
has_analysis = false
if has_simulation
  subdir('simulate')
  gsl = dependency('gsl', required: needs_analysis, include_type: 'system')
  has_analysis = gsl.found()
endif
if has_analysis
  subdir('fit')
endif

has_drawing = false
if has_analysis and may_draw
  drawing_libraries = [
    dependency('cairo', required: needs_drawing, include_type: 'system'),
    dependency('pangocairo', required: needs_drawing, include_type: 'system'),
  ]
  has_drawing = drawing_libraries[0].found() and drawing_libraries[1].found()
endif
if has_drawing
  subdir('draw')
endif

if installs_libraries
  subdir('install')
endif
if get_option('python')
  subdir('python')
endif
