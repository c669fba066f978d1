/* Weighted events of one process. */
#ifndef MRC_SIMULATE_GENERATOR_H
#define MRC_SIMULATE_GENERATOR_H

#include "simulate/physics/radiation.h"
#include "simulate/processes/reaction.h"
#include "simulate/sampling/vegas.h"

#include <mrc/error.h>

enum { mrc_most_sources = 512 };

/* One channel of one reaction. */
typedef struct mrc_source_of_trials {
    size_t reaction, channel;
    mrc_vegas_grid grid;
} mrc_source_of_trials;

/* Nothing changes it once it is tuned, so threads may share it. */
typedef struct mrc_generator {
    mrc_process process;
    mrc_radiation radiation;
    size_t reaction_count;
    double reaction_shares[mrc_most_reactions];
    mrc_reaction reactions[mrc_most_reactions];

    /* Once VEGAS has adapted it, the trials come from these and not by the shares. */
    size_t source_count;
    double source_probabilities[mrc_most_sources], cumulative[mrc_most_sources];
    mrc_source_of_trials sources[mrc_most_sources];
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
    size_t source;
    uint8_t steps[mrc_most_dimensions];
} mrc_trial;

/* Spends `tuning_trials` on learning which channels matter. Free the result with free(). */
mrc_generator *mrc_generator_new(mrc_process process, uint64_t tuning_trials, mrc_error *error);

/* Spends more trials on making the largest weights smaller, for unweighting. */
bool mrc_generator_adapt(mrc_generator *generator, uint64_t trials, mrc_error *error);

/* Enough for any process. */
enum { mrc_usual_tuning = 200000 };

/* A trial is made in two parts. The first finds its weight. The second, for a weight above 0, adds
 * what does not change that: photons, the boost to the laboratory and the resolution. */
void mrc_generator_weigh(const mrc_generator *generator, mrc_random *random, mrc_trial *trial);
void mrc_generator_finish(const mrc_generator *generator, mrc_random *random, mrc_trial *trial);
void mrc_generator_try(const mrc_generator *generator, mrc_random *random, mrc_trial *trial);

#endif
