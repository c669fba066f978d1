# All but the window, so that the tests and the benchmarks need no SDL.
libviewer = static_library(
  'mrc-viewer',
  'data/presets.c',
  'data/range.c',
  'data/sample.c',
  'data/tally.c',
  'export.c',
  'options.c',
  'paint/changes.c',
  'paint/lettering.c',
  'paint/overlays.c',
  'paint/painter.c',
  'paint/parts.c',
  'paint/pictures.c',
  'paint/sidebar.c',
  'paint/step_card.c',
  'paint/widgets.c',
  'state/actions.c',
  'state/keys.c',
  'state/layout.c',
  'state/loading.c',
  'state/pointer.c',
  'state/samples.c',
  'state/sums.c',
  'state/view.c',
  'state/widgets.c',
  dependencies: [shell_dep, draw_dep, simulate_dep],
)
viewer_dep = declare_dependency(
  link_with: libviewer,
  include_directories: '.',
  dependencies: [shell_dep, draw_dep, simulate_dep],
)

viewer_sources = files('main.c', 'window.c')
