builtin_samples = custom_target(
  'builtin-samples',
  input: ['builtin/ww.hepmc3.gz'],
  output: 'builtin_samples.c',
  command: [find_program('python3'), files('builtin/embed.py'), '@OUTPUT@', '@INPUT@'],
)

iconv = dependency('iconv')

libevents = static_library(
  'mrc-events',
  'formats/csv.c',
  'formats/csv_header.c',
  'formats/csv_momentum.c',
  'formats/csv_number.c',
  'formats/csv_row.c',
  'formats/hepmc.c',
  'formats/hepmc2.c',
  'formats/hepmc3.c',
  'formats/lhe.c',
  'formats/markup.c',
  'formats/parser.c',
  'reader.c',
  'record.c',
  'select/beams.c',
  'select/hemispheres.c',
  'select/leptons.c',
  'select/parents.c',
  'select/pdg.c',
  'select/selection.c',
  'select/selector.c',
  'select/truth.c',
  'text/bytes.c',
  'text/decoder.c',
  'text/fields.c',
  'text/input.c',
  builtin_samples,
  dependencies: [mrc_dep, support_dep, zlib, iconv],
  kwargs: public_static,
)
events_dep = declare_dependency(link_with: libevents, dependencies: mrc_dep)
meson.override_dependency('mrc-events', events_dep)
