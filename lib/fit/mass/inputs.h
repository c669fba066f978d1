/* Mistakes in what a fit was given, which its result would not show. */
#ifndef MRC_FIT_MASS_INPUTS_H
#define MRC_FIT_MASS_INPUTS_H

#include "fit/mass/grid.h"

/* Warns of templates whose masses look mistyped or swapped. */
void mrc_warn_of_labels(const mrc_mass_fit *fit);

/* Returns false if the backgrounds of fixed size leave no room for a signal. */
bool mrc_check_fixed_backgrounds(const mrc_mass_fit *fit, const mrc_grid *whole, mrc_error *error);

#endif
