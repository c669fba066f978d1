/* The fit with the model that it was told or, if the events contradict that, with a better one. */
#ifndef MRC_FIT_PAIR_MODELS_H
#define MRC_FIT_PAIR_MODELS_H

#include "fit/pair/minimum.h"

/* `has_recoil` says whether the events show photons beside their visibles. Warns of any change to
 * the model and of a poor fit, and fails if no model comes near. */
bool mrc_pair_fit_models(const mrc_pair_data *data, mrc_process told, bool has_recoil,
                         mrc_reporter reporter, mrc_pair_fit *fit, mrc_error *error);

#endif
