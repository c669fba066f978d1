/* Control distributions, which show how events were made. Where a fit's events and its simulation
 * differ in these, the difference names what the simulation lacks. */
#ifndef MRC_FIT_W_CONTROLS_H
#define MRC_FIT_W_CONTROLS_H

#include "analysis/tell.h"

enum { mrc_control_bins = 40 };

/* Nothing but doubles, which start at 0. */
typedef struct mrc_controls {
    double weight, weight_squared;
    double photons[2]; /* Events with an R that is near a V, and with one that is not. */
    double drift[2];   /* Σw p_z/E of V_a + V_b, and the same of the square. */
    double near_limit[3][mrc_control_bins]; /* The softer pT, the larger |η| and ΔR, from their open
                                            ends. */
} mrc_controls;

void mrc_controls_add(mrc_controls *controls, const mrc_entry *entry);

/* Adds `part`, scaled to this whole weight. */
void mrc_controls_join(mrc_controls *total, const mrc_controls *part, double weight);

/* Warns of each clear difference, with the setting that would mend it. Returns how many there are.
 * A drift along the beams or a somewhat different rate of photons may be harmless, so these count
 * only if the fit `is_poor`. */
size_t mrc_controls_compare(const mrc_controls *seen, const mrc_controls *simulated, bool is_poor,
                            mrc_reporter reporter);

#endif
