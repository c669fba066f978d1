libanalysis = library(
  'mrc-analysis',
  'histogram.c',
  'pile_up.c',
  'significance.c',
  dependencies: [mrc_dep, support_dep],
)
analysis_dep = declare_dependency(link_with: libanalysis, dependencies: mrc_dep)
