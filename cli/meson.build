mrc_sources = files(
  'explain.c',
  'fit.c',
  'fit_pair.c',
  'fit_w.c',
  'main.c',
  'masses.c',
  has_drawing ? 'pictures.c' : 'no_pictures.c',
  'plot.c',
  'plot_flag.c',
  'process_flags.c',
  'samples.c',
  'search.c',
  'simulate.c',
  'variables.c',
)
mrc_needs = [shell_dep, has_drawing ? plot_dep : analysis_dep]
