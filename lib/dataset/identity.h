/* What tells one sample from another, and the rules for using two together. */
#ifndef MRC_DATASET_IDENTITY_H
#define MRC_DATASET_IDENTITY_H

#include "analysis/tell.h"
#include "dataset/fingerprint.h"
#include "dataset/runs.h"

#include <mrc/dataset.h>

static inline mrc_reporter mrc_reporter_of(const mrc_sample *sample)
{
    return (mrc_reporter){sample->listen, sample->context};
}

/* Starts zeroed. Free its origins. */
typedef struct mrc_identity {
    mrc_run_name name;
    mrc_role role;
    double cross_section; /* In fb; 0 unless it is normalised to one. */
    mrc_energy_range sqrt_s;
    mrc_origin *origins; /* Of the runs that mrc simulated. */
    size_t origin_count;
    mrc_fingerprint events;
} mrc_identity;

/* These two fail for want of memory. The second takes a further part of the same sample in, and
 * warns if it repeats events or is at another energy. */
bool mrc_identity_add_origin(mrc_identity *identity, mrc_origin origin);
bool mrc_identity_merge(mrc_identity *whole, const mrc_identity *part, mrc_reporter reporter);

/* Whether two samples may be used together in their roles. `told` starts at 0, and keeps each kind
 * of warning from being given for every pair. */
bool mrc_identity_check_pair(const mrc_identity *earlier, const mrc_identity *later,
                             mrc_reporter reporter, unsigned *told, mrc_error *error);

/* That, for every pair. */
bool mrc_identity_check_all(const mrc_identity *const *all, size_t count, mrc_reporter reporter,
                            mrc_error *error);

/* For parts that are put end to end: the factor on each one's weights by which simulated runs of
 * one process share its cross section by their sizes. Pieces of one run, and different processes,
 * add up. The parts are merged into `whole`. */
bool mrc_identity_join(mrc_identity *whole, const mrc_identity *const *parts, size_t count,
                       double *factors, mrc_reporter reporter, mrc_error *error);

#endif
