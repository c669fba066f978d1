if is_web
  executable(
    'reference',
    'reference.c',
    name_suffix: 'wasm',
    dependencies: mrc_dep,
    link_args: ['-O2', '--no-entry'],
    build_by_default: false,
  )
else
  executable('twin', 'twin.c', dependencies: viewer_dep)
  # Never linked. It tells the linter and editors how these files compile.
  static_library('for-browsers', host_sources, 'reference.c', dependencies: viewer_dep, build_by_default: false)
endif
