libcounting = static_library(
  'mrc-counting',
  dataset_sources,
  'binning.c',
  'histogram.c',
  'paper_backgrounds.c',
  'pile_up.c',
  'search/optimiser.c',
  'search/paper.c',
  'search/regions.c',
  'search/review.c',
  'search/settings.c',
  'search/yields.c',
  'tell.c',
  'values.c',
  dependencies: [events_dep, support_dep],
  kwargs: private_static,
)
counting_dep = declare_dependency(link_with: libcounting, dependencies: [events_dep, support_dep])
