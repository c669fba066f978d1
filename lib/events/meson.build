builtin_samples = custom_target(
  'builtin-samples',
  input: ['builtin/ww.hepmc3.gz'],
  output: 'builtin_samples.c',
  command: [find_program('python3'), files('builtin/embed.py'), '@OUTPUT@', '@INPUT@'],
)

iconv = dependency('iconv')

subdir('cuts')
subdir('select')

libevents = static_library(
  'mrc-events',
  'formats/cross_section.c',
  'formats/csv/aliases.c',
  'formats/csv/beam_columns.c',
  'formats/csv/csv.c',
  'formats/csv/event_row.c',
  'formats/csv/header.c',
  'formats/csv/held_rows.c',
  'formats/csv/labels.c',
  'formats/csv/layout.c',
  'formats/csv/map.c',
  'formats/csv/momentum.c',
  'formats/csv/name.c',
  'formats/csv/number.c',
  'formats/csv/particle_rows.c',
  'formats/csv/row.c',
  'formats/csv/table.c',
  'formats/csv/unused.c',
  'formats/file_beams.c',
  'formats/hepmc.c',
  'formats/hepmc2.c',
  'formats/hepmc3.c',
  'formats/hepmc_weights.c',
  'formats/lhco.c',
  'formats/lhe.c',
  'formats/lhe_particle.c',
  'formats/lhe_weights.c',
  'formats/markup.c',
  'formats/parser.c',
  'formats/species.c',
  'formats/weight_names.c',
  'mass_table.c',
  'outcome.c',
  'reader.c',
  'record.c',
  'text/bytes.c',
  'text/decoder.c',
  'text/fields.c',
  'text/input.c',
  'text/name_list.c',
  'text/read_ahead.c',
  cuts_sources,
  select_sources,
  builtin_samples,
  dependencies: [mrc_dep, support_dep, zlib, iconv, is_web ? [] : dependency('threads')],
  kwargs: public_static,
)
events_dep = declare_dependency(link_with: libevents, dependencies: mrc_dep)
meson.override_dependency('mrc-events', events_dep)
