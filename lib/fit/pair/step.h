/* One step of the two-mass fit, from a guess to a better one. */
#ifndef MRC_FIT_PAIR_STEP_H
#define MRC_FIT_PAIR_STEP_H

#include "fit/pair/features.h"

/* What is fitted: m_P and m_I². Events depend on m_I through its square, so at 0 it has no slope.
 */
enum { mrc_parent, mrc_invisible_squared, mrc_parameter_count };

typedef struct mrc_pair_step {
    double move[mrc_parameter_count], error[mrc_parameter_count];
    double correlation, chi_squared;
    double efficiency; /* Effective simulated events for each trial. */
} mrc_pair_step;

/* `seen` are the events' sums at the probe's masses. */
bool mrc_pair_step_from(const mrc_pair_probe *probe, const mrc_feature_sums *seen,
                        mrc_process process, mrc_sampling sampling, mrc_pair_step *step,
                        mrc_error *error);

#endif
