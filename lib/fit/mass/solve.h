/* Finds the mass and the parts' sizes at which a model matches its data. */
#ifndef MRC_FIT_MASS_SOLVE_H
#define MRC_FIT_MASS_SOLVE_H

#include "fit/mass/model.h"

/* Leaves the model at the likeliest of some masses from `low` to `high`, as a start. */
void mrc_mass_scan(mrc_mass_model *model, double low, double high);

/* From there, and within three errors of those limits: to refuse a fit that has only strayed over
 * one would bias those that are left. */
mrc_fit mrc_mass_solve(mrc_mass_model *model, double low, double high);

/* How far lines in place of the parabolas would move a solved model's mass. `remainder` is theirs
 * for a square, as mrc_morph_remainder() gives it. */
double mrc_mass_shift_by_line(mrc_mass_model *model, double *remainder);

/* Over what change of the mass a shape may bend: the mass itself, or its distance to the beams'
 * energy, where the parents' speed goes as a square root. */
double mrc_mass_bending_scale(const mrc_mass_model *model);

#endif
