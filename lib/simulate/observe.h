/* Sums over weighted events, on all cores. */
#ifndef MRC_SIMULATE_OBSERVE_H
#define MRC_SIMULATE_OBSERVE_H

#include "simulate/generator.h"

typedef struct mrc_observation {
    const mrc_trial *trial;
    mrc_entry entry; /* Its weight is in fb: the weights of a run add up to the cross section. */
} mrc_observation;

/* It is called from several threads at once, each with its own `sums`. */
typedef void mrc_observer(const mrc_observation *event, const void *context, void *sums);

typedef struct mrc_run {
    const mrc_generator *generator;
    mrc_selection selection;
    uint64_t trials, seed;
    mrc_stream stream;
    mrc_observer *observe;
    const void *context;
} mrc_run;

/* Shows every weighted event, selected or not, to the observer. `sums` is as for
 * mrc_sum_in_parallel(). */
bool mrc_observe(mrc_run run, void *sums, size_t size, mrc_error *error);

#endif
