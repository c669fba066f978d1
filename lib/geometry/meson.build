libmrc = library(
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
  include_directories: public_headers,
  dependencies: libm,
)
mrc_dep = declare_dependency(link_with: libmrc, include_directories: public_headers, dependencies: libm)
