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

/* Chooses the templates nearest to this mass for what follows, and returns their mean spacing. */
double mrc_morph_centre(mrc_morph *morph, double mass);

/* Lines in place of parabolas, which are less noisy, until the next centring. */
void mrc_morph_straighten(mrc_morph *morph);

/* How much each template of the fit counts at this mass. The shares add up to 1. */
void mrc_morph_shares(const mrc_morph *morph, double mass, double shares[mrc_most_templates]);

/* The chance of each cell, by one half of the templates. */
void mrc_morph_chances(const mrc_morph *morph, const mrc_grid *grid, double mass, size_t half,
                       double chances[mrc_most_cells]);

#endif
