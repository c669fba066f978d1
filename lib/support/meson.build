libsupport = static_library(
  'mrc-support',
  'decimal.c',
  'error.c',
  'number.c',
  'number_format.c',
  'output_file.c',
  gnu_symbol_visibility: 'hidden',
  pic: true,
  include_directories: [public_headers, private_headers],
  dependencies: libm,
)
support_dep = declare_dependency(link_with: libsupport, include_directories: [public_headers, private_headers])
