# What mrc and mrc-view share: flags, progress, and opening and writing files.
libshell = static_library(
  'mrc-shell',
  'advice.c',
  'cut_flow.c',
  'event_files.c',
  'flags.c',
  'output.c',
  'progress.c',
  'selection_flags.c',
  'values.c',
  include_directories: '..',
  c_args: '-DMRC_VERSION="@0@"'.format(meson.project_version()),
  dependencies: [events_dep, support_dep],
)
shell_dep = declare_dependency(
  link_with: libshell,
  include_directories: '..',
  dependencies: [events_dep, support_dep],
)
