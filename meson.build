project(
  'mrc',
  'c',
  version: '0.2.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c17', 'warning_level=3', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-D_DARWIN_C_SOURCE',
  '-D_FILE_OFFSET_BITS=64',
  cc.get_supported_arguments(
    # Fused multiply-adds would make the last digits depend on the processor.
    '-ffp-contract=off',
    # Or GCC could not inline a call within a file, in case another library replaced its function.
    cc.get_id() == 'gcc' ? ['-fno-semantic-interposition'] : [],
    '-Wconversion',
    # Newer Clang takes this from C++. In C an enum's constant is an int.
    '-Wno-enum-float-conversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
  ),
  language: 'c',
)

has_random123 = cc.has_header('Random123/philox.h')
if not has_random123
  add_project_arguments('-I' + meson.current_source_dir() / 'lib/stand_in', language: 'c')
endif

# The viewer for browsers, which web/emscripten.ini asks for.
is_web = host_machine.system() == 'emscripten'

# A project that has mrc as a subproject gets the two public libraries, and more only if it asks.
is_guest = meson.is_subproject()
installs_libraries = not is_guest and not get_option('python')

# A part that is asked for makes those that it needs required; otherwise it is built if they are there.
wanted = {}
foreach part : ['cli', 'drawing', 'viewer', 'tutorials', 'tests']
  wanted += {part: get_option(part).disable_auto_if(is_guest)}
endforeach
needs_drawing = wanted['drawing'].enabled() or wanted['viewer'].enabled() or wanted['tutorials'].enabled()
needs_analysis = needs_drawing or wanted['cli'].enabled()
may_draw = needs_drawing or wanted['drawing'].allowed()
may_analyse = may_draw or wanted['cli'].allowed() or get_option('python')

web_libraries = []
if is_web
  subdir('web/libraries')
endif
subdir('lib')
if is_web
  subdir('shell')
  subdir('viewer')
  subdir('web')
  subdir('tests/web')
  subdir_done()
endif

has_cli = wanted['cli'].allowed() and has_analysis
sdl = dependency('sdl2', required: wanted['viewer'].disable_auto_if(not has_drawing), include_type: 'system')
has_viewer = sdl.found()
# All of the viewer but its window, which is enough for its benchmark.
has_viewer_code = has_drawing and wanted['viewer'].allowed()
has_tutorials = wanted['tutorials'].allowed() and has_drawing

# The programs are declared here so that they land at the top of the build folder.
if has_cli or has_viewer_code
  subdir('shell')
endif
if has_cli
  subdir('cli')
  mrc = executable('mrc', mrc_sources, dependencies: mrc_needs, install: true)
endif
if has_viewer_code
  subdir('viewer')
  subdir('web')
endif
if has_viewer
  mrc_view = executable('mrc-view', viewer_sources, dependencies: [viewer_dep, sdl], install: true)
endif
if has_tutorials
  subdir('tutorials')
endif

check = dependency('check', required: wanted['tests'].disable_auto_if(not has_events), include_type: 'system')
if check.found()
  subdir('tests')
endif
if has_events and not is_guest and not get_option('python')
  subdir('bench')
  subdir('fuzz')
endif
subdir('docs')

summary(
  {
    'libmrc': true,
    'libmrc-events': has_events,
    'libmrc-analysis': has_analysis,
    'libmrc-plot': has_drawing,
    'mrc': has_cli,
    'mrc-view': has_viewer,
    'tutorials': has_tutorials,
    'tests': check.found(),
  },
  bool_yn: true,
  section: 'To be built',
)
