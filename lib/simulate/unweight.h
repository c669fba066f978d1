/* Events of equal weight, by keeping each trial with a probability in proportion to its weight. */
#ifndef MRC_SIMULATE_UNWEIGHT_H
#define MRC_SIMULATE_UNWEIGHT_H

#include "simulate/generator.h"

typedef struct mrc_survey {
    double cross_section, error; /* In fb. */
    /* The weight that is kept for certain. A rare trial above it is repeated as often as its weight
     * asks, which is exact; such repeats are at most about one event in 500. */
    double ceiling;
} mrc_survey;

/* Fails if no trial has an event. It does not depend on any seed. */
bool mrc_survey_of(const mrc_generator *generator, uint64_t trials, mrc_survey *survey,
                   mrc_error *error);

/* It gives the cross section to a few parts in a thousand. */
enum { mrc_usual_survey = 200000 };

/* Makes trial number `index`, and returns how many times it counts. */
uint64_t mrc_try_to_keep(const mrc_generator *generator, const mrc_survey *survey, uint64_t seed,
                         uint64_t index, mrc_trial *trial);

/* Tuned, adapted and surveyed. Free it with free(). */
mrc_generator *mrc_generator_for_unweighting(mrc_process process, uint64_t tuning_trials,
                                             uint64_t survey_trials, mrc_survey *survey,
                                             mrc_error *error);

#endif
