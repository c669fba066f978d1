/* The inside of a W fit, for its picture. */
#ifndef MRC_FIT_W_FIT_H
#define MRC_FIT_W_FIT_H

#include "fit/beams.h"
#include "fit/w/minimum.h"

struct mrc_w_fit {
    mrc_w_options options; /* The acceptance has taken over its selection. */
    mrc_acceptance acceptance;
    mrc_fit_beams beams;
    mrc_controls controls[mrc_w_channel_count];
    const char *source; /* What errors blame for the next events. */
    mrc_w_event *events;
    size_t count, capacity, rejected_earlier;
    mrc_w_result *result; /* NULL until a run has succeeded. */
};

#endif
