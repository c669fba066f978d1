libsupport = static_library(
  'mrc-support',
  'decimal.c',
  'destination.c',
  'error.c',
  'number.c',
  'number_format.c',
  'output_file.c',
  'sink.c',
  include_directories: [public_headers, private_headers],
  dependencies: [libm, zlib],
  kwargs: private_static,
)
support_dep = declare_dependency(
  link_with: libsupport,
  include_directories: [public_headers, private_headers],
  dependencies: web_libraries,
)
