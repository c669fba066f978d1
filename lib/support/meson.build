libsupport = static_library(
  'mrc-support',
  'error.c',
  'number.c',
  'output_file.c',
  include_directories: [public_headers, private_headers],
  dependencies: libm,
)
support_dep = declare_dependency(link_with: libsupport, include_directories: [public_headers, private_headers])
