mrc_sources = files(
  'explain.c',
  'fit_w.c',
  'fit_w_beams.c',
  'fit_w_events.c',
  has_drawing ? 'fit_w_plot.c' : 'fit_w_no_plot.c',
  'main.c',
  'masses.c',
  'process_flags.c',
  'search.c',
  'search_samples.c',
  'simulate.c',
)
mrc_needs = [shell_dep, has_drawing ? draw_dep : analysis_dep]
