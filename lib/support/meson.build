# Without OpenMP the same results come from one thread.
openmp = dependency('openmp', required: false)
if not openmp.found()
  openmp = declare_dependency(compile_args: cc.get_supported_arguments('-Wno-unknown-pragmas'))
endif

libsupport = static_library(
  'mrc-support',
  'decimal.c',
  'error.c',
  'number.c',
  'number_format.c',
  'output_file.c',
  'parallel.c',
  include_directories: [public_headers, private_headers],
  dependencies: [libm, openmp],
)
support_dep = declare_dependency(link_with: libsupport, include_directories: [public_headers, private_headers])
