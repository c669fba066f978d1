libanalysis = static_library(
  'mrc-analysis',
  'fit/goodness.c',
  'fit/templates.c',
  'fit/w_bins.c',
  'fit/w_data.c',
  'fit/w_fit.c',
  'fit/w_templates.c',
  'histogram.c',
  'jets.c',
  'pile_up.c',
  'runs.c',
  'search.c',
  dependencies: [simulate_dep, gsl],
)
analysis_dep = declare_dependency(link_with: libanalysis, dependencies: simulate_dep)
