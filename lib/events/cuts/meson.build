cuts_sources = files(
  'expression.c',
  'for_reader.c',
  'parse.c',
  'variables.c',
)
