project(
  'mrc',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c17', 'warning_level=3', 'buildtype=debugoptimized', 'default_library=static'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-D_DARWIN_C_SOURCE',
  '-D_FILE_OFFSET_BITS=64',
  cc.get_supported_arguments(
    # Fused multiply-adds would make the last digits depend on the processor.
    '-ffp-contract=off',
    '-Wconversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
  ),
  language: 'c',
)

subdir('lib')
subdir('cli')
subdir('viewer')

# Declared here so that they land at the top of the build folder.
mrc = executable('mrc', mrc_sources, dependencies: [analysis_dep, cli_dep, draw_dep])
mrc_view = executable('mrc-view', viewer_sources, dependencies: [viewer_dep, sdl])

subdir('tutorials')
subdir('tests')
subdir('bench')
subdir('fuzz')
