/* The photons that the beams radiate: how many, and at which angles. */
#ifndef MRC_SIMULATE_PHOTON_ANGLES_H
#define MRC_SIMULATE_PHOTON_ANGLES_H

#include "simulate/sampling/random.h"
#include "simulate/truth.h"

/* `truth` is a collision at rest, to which the beams of energy √s have brought all but the shares
 * `lost`. This adds their photons, and leaves the whole in the beams' rest frame. The collision
 * keeps its energy, and so the event its weight. `exponent` is that of mrc_radiation. */
void mrc_add_beam_photons(mrc_truth *truth, double sqrt_s, const double lost[2], double exponent,
                          mrc_random *random);

/* Less than this share of a beam's energy is lost in rounding. */
static const double mrc_softest_beam_photon = 1e-15;

#endif
