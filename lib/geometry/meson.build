# The CMakeLists.txt at the top builds the same library.
libmrc = static_library(
  'mrc',
  'construction.c',
  'disc.c',
  'event.c',
  'frame.c',
  'invariant_masses.c',
  'masses.c',
  'plane.c',
  'point.c',
  'region.c',
  'solutions.c',
  'status.c',
  'triangles.c',
  '../fast/batch.c',
  '../fast/batch_avx2.c',
  '../fast/batch_avx512.c',
  '../fast/batch_portable.c',
  '../fast/shortcut.c',
  '../formulas/cross_section.c',
  '../formulas/significance.c',
  # The statuses rest on NaN, which a parent project's -ffast-math would assume away.
  c_args: cc.get_supported_arguments('-fno-fast-math', '-ffp-contract=off', '-fno-math-errno', '-fno-trapping-math'),
  include_directories: public_headers,
  dependencies: libm,
  kwargs: public_static,
)
mrc_dep = declare_dependency(link_with: libmrc, include_directories: public_headers, dependencies: libm)
meson.override_dependency('mrc', mrc_dep)
