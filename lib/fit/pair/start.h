/* A first guess at both masses. */
#ifndef MRC_FIT_PAIR_START_H
#define MRC_FIT_PAIR_START_H

#include "fit/pair/events.h"

/* Sets the masses of `process`, and the share of its trials that pass. Fails if hardly any do. */
bool mrc_pair_start(const mrc_pair_sample *data, const mrc_acceptance *acceptance,
                    mrc_process *process, uint64_t seed, double *efficiency, mrc_error *error);

#endif
