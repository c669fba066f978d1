libfit = static_library(
  'mrc-fit',
  'beams.c',
  'file_weights.c',
  'gate.c',
  'goodness.c',
  'pair_features.c',
  'pair_fit.c',
  'pair_step.c',
  'templates.c',
  'w_bins.c',
  'w_data.c',
  'w_fit.c',
  'w_information.c',
  'w_minimum.c',
  'w_templates.c',
  dependencies: [counting_dep, simulate_dep, gsl],
  kwargs: private_static,
)
analysis_dep = declare_dependency(link_with: libfit, dependencies: [counting_dep, simulate_dep])
meson.override_dependency('mrc-analysis', analysis_dep)
