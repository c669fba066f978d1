drawing_libraries = [
  dependency('cairo', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
]

libdraw = static_library(
  'mrc-draw',
  'base/canvas.c',
  'base/figure.c',
  'base/label.c',
  'base/phrase.c',
  'base/text.c',
  'base/theme.c',
  'base/typesetter.c',
  'event/camera.c',
  'event/collision.c',
  'event/curves.c',
  'event/disc.c',
  'event/disc_view.c',
  'event/region.c',
  'event/scene.c',
  'event/solids.c',
  'event/space.c',
  'event/space_marks.c',
  'plots/axes.c',
  'plots/bars.c',
  'plots/contours.c',
  'plots/curve.c',
  'plots/fit.c',
  'plots/legend.c',
  'plots/ticks.c',
  dependencies: [analysis_dep, support_dep, drawing_libraries],
)
draw_dep = declare_dependency(link_with: libdraw, dependencies: [analysis_dep, support_dep, drawing_libraries])
