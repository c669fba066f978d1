# In a browser, web/draw takes its place.
cairo_back_end = ['base/cairo/figure.c', 'base/cairo/glyphs.c', 'base/cairo/marks.c', 'base/cairo/surface.c']
# The calls of <mrc/plot.h>, which the viewer does without.
pictures = [
  'pictures/caption.c',
  'pictures/event.c',
  'pictures/keys.c',
  'pictures/mass_fit.c',
  'pictures/paint.c',
  'pictures/plot.c',
  'pictures/ranges.c',
  'pictures/series.c',
  'pictures/w_fit.c',
]

libdraw = static_library(
  'mrc-draw',
  is_web ? [] : cairo_back_end + pictures,
  'base/canvas.c',
  'base/label.c',
  'base/phrase.c',
  'base/text.c',
  'base/theme.c',
  'base/typesetter.c',
  'base/utf8.c',
  'event/camera.c',
  'event/collision.c',
  'event/curves.c',
  'event/decay_tree.c',
  'event/disc.c',
  'event/disc_view.c',
  'event/lab_view.c',
  'event/momenta.c',
  'event/region.c',
  'event/scene.c',
  'event/solids.c',
  'event/space.c',
  'event/space_marks.c',
  'event/true_event.c',
  'plots/axes.c',
  'plots/bars.c',
  'plots/curve.c',
  'plots/fit.c',
  'plots/legend.c',
  'plots/ticks.c',
  dependencies: [analysis_dep, support_dep, drawing_libraries],
  kwargs: private_static,
)
draw_dep = declare_dependency(link_with: libdraw, dependencies: [analysis_dep, support_dep, drawing_libraries])
plot_dep = draw_dep
meson.override_dependency('mrc-plot', draw_dep)
