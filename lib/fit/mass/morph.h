/* The signal at any mass, from templates at a few.
 *
 * Each quantile of each variable follows a line, or with three or more templates a parabola, in the
 * mass. So does the copula, which is how the two variables' ranks go together. */
#ifndef MRC_FIT_MASS_MORPH_H
#define MRC_FIT_MASS_MORPH_H

#include "fit/mass/grid.h"

typedef struct mrc_morph mrc_morph;

/* Every template must have a positive weight in each half. NULL for want of memory. */
mrc_morph *mrc_morph_new(const mrc_mass_fit *fit);
void mrc_morph_free(mrc_morph *morph);

enum { mrc_most_in_use = 5 };

/* Chooses up to `most` templates, the nearest to this mass, for what follows. Returns their mean
 * spacing. */
double mrc_morph_centre(mrc_morph *morph, double mass, size_t most);

/* Lines in place of parabolas, which are less noisy, until the next centring. */
void mrc_morph_set_straight(mrc_morph *morph, bool is_straight);
bool mrc_morph_is_straight(const mrc_morph *morph);

/* What it makes of (m − mass)^power at m = mass. That is 0 for a power that it can follow. */
double mrc_morph_remainder(const mrc_morph *morph, double mass, int power);

/* How much each template of the fit counts at this mass. The shares add up to 1. */
void mrc_morph_shares(const mrc_morph *morph, double mass, double shares[mrc_most_templates]);

/* The probability of each cell, by one half of the templates. */
void mrc_morph_probabilities(const mrc_morph *morph, const mrc_grid *grid, double mass, size_t half,
                             double probabilities[mrc_most_cells]);

#endif
