libcounting = static_library(
  'mrc-counting',
  'histogram.c',
  'pile_up.c',
  'samples/binning.c',
  'samples/reading.c',
  'samples/runs.c',
  'samples/values.c',
  'search/optimiser.c',
  'search/paper.c',
  'search/regions.c',
  'search/review.c',
  'search/settings.c',
  'search/yields.c',
  'tell.c',
  dependencies: [events_dep, support_dep],
  kwargs: private_static,
)
counting_dep = declare_dependency(link_with: libcounting, dependencies: [events_dep, support_dep])
