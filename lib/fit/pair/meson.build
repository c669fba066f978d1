pair_fit_sources = files('features.c', 'fit.c', 'step.c')
