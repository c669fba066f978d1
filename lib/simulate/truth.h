/* The particles of a simulated event, with who came from whom. */
#ifndef MRC_SIMULATE_TRUTH_H
#define MRC_SIMULATE_TRUTH_H

#include <mrc/simulate.h>

/* A mother is a place in the list, from 1, or this. */
enum { MRC_FROM_BEAMS = 0 };

/* The longest list has Z, h, two W, their six leptons and two tau decays, which make 16. The rest
 * is for photons: the beams', and the leptons', which radiate half a one each on average. */
enum { mrc_most_beam_photons = 8, mrc_most_true_particles = 34 + mrc_most_beam_photons };

typedef struct mrc_truth {
    size_t count;
    mrc_true_particle particles[mrc_most_true_particles];
} mrc_truth;

/* Returns its place. */
static inline int mrc_truth_add(mrc_truth *truth, int mother, int pdg, mrc_vec4 p, double mass)
{
    if (mother != MRC_FROM_BEAMS) {
        truth->particles[mother - 1].has_decayed = true;
    }
    truth->particles[truth->count++] = (mrc_true_particle){p, mass, pdg, mother, false};
    return (int)truth->count;
}

/* One that will decay to these two, and so has their mass. */
static inline int mrc_truth_add_resonance(mrc_truth *truth, int mother, int pdg, mrc_vec4 first,
                                          mrc_vec4 second)
{
    const mrc_vec4 p = mrc_vec4_add(first, second);
    return mrc_truth_add(truth, mother, pdg, p, sqrt(fabs(mrc_vec4_mass_squared(p))));
}

#endif
