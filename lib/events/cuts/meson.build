cuts_sources = files(
  'expression.c',
  'for_reader.c',
  'intervals.c',
  'logic.c',
  'odd_cells.c',
  'parse.c',
  'review.c',
  'spelling.c',
  'terms.c',
  'units.c',
  'variables.c',
)
