subdir('pair')

libfit = static_library(
  'mrc-fit',
  'acceptance.c',
  'beams.c',
  'intake.c',
  'mass/grid.c',
  'mass/inputs.c',
  'mass/model.c',
  'mass/morph.c',
  'mass/quality.c',
  'mass/run.c',
  'mass/samples.c',
  'mass/solve.c',
  'templates/fit.c',
  'templates/goodness.c',
  'w/bins.c',
  'w/controls.c',
  'w/data.c',
  'w/fit.c',
  'w/information.c',
  'w/minimum.c',
  'w/quality.c',
  'w/sizing.c',
  'w/templates.c',
  '../compat/fit_pair.c',
  pair_fit_sources,
  dependencies: [counting_dep, simulate_dep, gsl],
  kwargs: private_static,
)
analysis_dep = declare_dependency(link_with: libfit, dependencies: [counting_dep, simulate_dep])
meson.override_dependency('mrc-analysis', analysis_dep)
