# The CMakeLists.txt at the top builds the same library.
libmrc = static_library(
  'mrc',
  'batch.c',
  'batch_avx2.c',
  'batch_avx512.c',
  'batch_portable.c',
  'construction.c',
  'disc.c',
  'event.c',
  'frame.c',
  'invariant_masses.c',
  'masses.c',
  'plane.c',
  'point.c',
  'region.c',
  'shortcut.c',
  'solutions.c',
  'status.c',
  'triangles.c',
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
