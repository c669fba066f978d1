libanalysis = library(
  'mrc-analysis',
  'histogram.c',
  'jets.c',
  'pile_up.c',
  'search.c',
  'significance.c',
  dependencies: [events_dep, support_dep],
)
analysis_dep = declare_dependency(link_with: libanalysis, dependencies: events_dep)
