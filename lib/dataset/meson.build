dataset_sources = files(
  'dataset.c',
  'fingerprint.c',
  'identity.c',
  'reading.c',
  'runs.c',
  'simulated.c',
  'weights.c',
)
