/* What events show of how they were made. Where a fit's events and its simulation differ in these,
 * the difference names what the simulation lacks. */
#ifndef MRC_FIT_SIGNS_H
#define MRC_FIT_SIGNS_H

#include "analysis/tell.h"

enum { mrc_sign_bins = 40 };

/* Nothing but doubles, which start at 0. */
typedef struct mrc_signs {
    double weight, weight_squared;
    double photons[2]; /* Events with an R that is near a V, and with one that is not. */
    double drift[2];   /* Σw p_z/E of V_a + V_b, and the same of the square. */
    double near_limit[3][mrc_sign_bins]; /* The softer pT, the larger |η| and ΔR, from their open
                                            ends. */
} mrc_signs;

void mrc_signs_add(mrc_signs *signs, const mrc_entry *entry);

/* Adds `part`, scaled to this whole weight. */
void mrc_signs_join(mrc_signs *total, const mrc_signs *part, double weight);

/* Warns of each clear difference, with the flag that would mend it. Returns how many there are. A
 * drift along the beams or a somewhat different rate of photons may be harmless, so these count
 * only if the fit `is_poor`. */
size_t mrc_signs_compare(const mrc_signs *seen, const mrc_signs *simulated, bool is_poor,
                         mrc_ear ear);

#endif
