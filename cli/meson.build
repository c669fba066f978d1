libcli = static_library(
  'mrc-cli',
  'common/cut_flow.c',
  'common/event_files.c',
  'common/flags.c',
  'common/output.c',
  'common/progress.c',
  'common/read_ahead.c',
  'common/selection_flags.c',
  'common/values.c',
  c_args: '-DMRC_VERSION="@0@"'.format(meson.project_version()),
  dependencies: [events_dep, support_dep, dependency('threads')],
)
cli_dep = declare_dependency(
  link_with: libcli,
  include_directories: '.',
  dependencies: [events_dep, support_dep],
)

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
mrc_needs = [cli_dep, has_drawing ? draw_dep : analysis_dep]
