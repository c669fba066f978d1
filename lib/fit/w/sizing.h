/* One fit of the W mass at given nodes, with templates that grow until they are large enough. */
#ifndef MRC_FIT_W_SIZING_H
#define MRC_FIT_W_SIZING_H

#include "fit/w/minimum.h"

/* A channel with fewer is left out. */
enum { mrc_w_least_events_in_channel = 100 };

typedef struct mrc_w_job {
    const mrc_w_request *request;
    mrc_w_sample samples[mrc_w_channel_count];
    uint64_t seed; /* The next for a simulation. */
} mrc_w_job;

/* A rough fit only looks for where the nodes should be. It fails for want of memory; the status of
 * the result's fit tells the rest. */
bool mrc_w_fit_at(mrc_w_job *job, mrc_nodes nodes, bool is_rough, mrc_w_result *result,
                  mrc_error *error);

#endif
