libplot = static_library(
  'mrc-plots',
  'caption.c',
  'event.c',
  'mass_fit.c',
  'paint.c',
  'plot.c',
  'ranges.c',
  'w_fit.c',
  dependencies: draw_dep,
  kwargs: private_static,
)
plot_dep = declare_dependency(link_with: libplot, dependencies: draw_dep)
meson.override_dependency('mrc-plot', plot_dep)
