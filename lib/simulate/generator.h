/* Weighted events of one process. */
#ifndef MRC_SIMULATE_GENERATOR_H
#define MRC_SIMULATE_GENERATOR_H

#include "simulate/physics/radiation.h"
#include "simulate/processes/reaction.h"

#include <mrc/error.h>

/* Nothing changes it after mrc_generator_new(), so threads may share it. */
typedef struct mrc_generator {
    mrc_process process;
    mrc_radiation radiation;
    size_t reaction_count;
    double reaction_shares[mrc_most_reactions];
    mrc_reaction reactions[mrc_most_reactions];
} mrc_generator;

typedef struct mrc_trial {
    /* In fb: the mean over all trials is the cross section. If it is 0, there is no event. */
    double weight;
    mrc_vec4 beams[2]; /* With their spread, before they radiate. */
    double lost[2];    /* The share of its energy that each radiates. */
    mrc_truth truth;   /* In the lab frame, as the detector measures it. */

    const mrc_reaction *reaction;
    mrc_hard hard;
    double squared; /* |M|², with any branching ratios. */
    double densities[mrc_most_channels], density;
} mrc_trial;

/* Spends `tuning_trials` on learning which channels matter. Free the result with free(). */
mrc_generator *mrc_generator_new(mrc_process process, uint64_t tuning_trials, mrc_error *error);

/* Enough for any process. */
enum { mrc_usual_tuning = 200000 };

/* A trial is made in two parts. The first finds its weight. The second, for a weight above 0, adds
 * what does not change that: photons, the boost to the laboratory and the resolution. */
void mrc_generator_weigh(const mrc_generator *generator, mrc_random *random, mrc_trial *trial);
void mrc_generator_finish(const mrc_generator *generator, mrc_random *random, mrc_trial *trial);
void mrc_generator_try(const mrc_generator *generator, mrc_random *random, mrc_trial *trial);

#endif
