executable('fuzz-seeds', 'seeds.c', include_directories: '../tests', dependencies: mrc_dep, build_by_default: false)

# It links only with Clang's libFuzzer, which fuzz/run supplies.
executable(
  'fuzz-reader',
  'reader.c',
  link_args: '-fsanitize=fuzzer',
  dependencies: counting_dep,
  build_by_default: false,
)
