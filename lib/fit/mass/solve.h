/* Finds the mass and the parts' sizes at which a model matches its data. */
#ifndef MRC_FIT_MASS_SOLVE_H
#define MRC_FIT_MASS_SOLVE_H

#include "fit/mass/model.h"

/* Leaves the model at the likeliest of some masses from `low` to `high`, as a start. */
void mrc_mass_scan(mrc_mass_model *model, double low, double high);

/* From there, and within those limits. */
mrc_fit mrc_mass_solve(mrc_mass_model *model, double low, double high);

#endif
