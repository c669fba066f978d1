pair_fit_sources = files('edge.c', 'events.c', 'fit.c', 'minimum.c', 'models.c', 'start.c', 'step.c')
