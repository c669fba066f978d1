host_sources = files('draw/figure.c', 'draw/glyphs.c', 'draw/marks.c', 'draw/surface.c', 'host.c')

if not is_web
  subdir_done()
endif

# It needs fontTools, which './run web' puts there.
python = find_program(meson.project_source_root() / 'build/venv/bin/python', 'python3')

imports = custom_target(
  'imports',
  input: ['imports.py', 'page.h'],
  output: 'imports.js',
  command: [python, '@INPUT@', '@OUTPUT@'],
)

core = executable(
  'core',
  host_sources,
  dependencies: viewer_dep,
  link_depends: imports,
  link_args: [
    '-O2',
    '--no-entry',
    '--js-library=' + imports.full_path(),
    '-sMODULARIZE',
    '-sEXPORT_NAME=createCore',
    '-sENVIRONMENT=web',
    '-sALLOW_MEMORY_GROWTH',
    '-sTOTAL_STACK=8MB',
    '-sEXPORTED_FUNCTIONS=_malloc,_free',
    # Since 4.0.7 Emscripten exports no view of the memory unless it is named.
    '-sEXPORTED_RUNTIME_METHODS=FS,UTF8ToString,HEAPU8,HEAPU32,HEAPF64',
    '-sINCOMING_MODULE_JS_API=wasmBinary',
  ],
)

custom_target(
  'page',
  input: ['pack.py', core],
  output: 'index.html',
  command: [python, '-B', '@INPUT@', '@OUTPUT@'],
  env: {'PYTHONPATH': meson.project_source_root() / 'tools'},
  # It reads all of page/ and the fonts, and takes seconds.
  build_always_stale: true,
  build_by_default: true,
)
