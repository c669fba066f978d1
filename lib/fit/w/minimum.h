/* The W mass of a set of events, from templates made to match it. */
#ifndef MRC_FIT_W_MINIMUM_H
#define MRC_FIT_W_MINIMUM_H

#include "fit/w/data.h"

/* In GeV. */
static const double mrc_w_lowest_mass = 76.4;
static const double mrc_w_highest_mass = 84.4;

/* Over a larger error, in GeV, the shapes change too much for it to be right. */
static const double mrc_w_largest_error = 0.8;

/* With fewer, the error would be a good part of the W's width. */
enum { mrc_w_least_events = 500 };

typedef struct mrc_w_request {
    const mrc_w_event *events;
    size_t event_count;
    mrc_process setting; /* The beams, radiation, resolution and Γ_W. */
    const mrc_acceptance *acceptance;
    mrc_w_method method;
    uint64_t trials; /* For each channel's templates; 0 suits them to the events. */
} mrc_w_request;

typedef struct mrc_w_result {
    mrc_fit fit;
    mrc_count used;          /* A channel with too few events is left out. */
    double effective_events; /* How many plain events those are worth, by (Σw)² / Σw². */
    mrc_fit_input input;     /* It points into the rest. */
    mrc_w_data data[mrc_w_channel_count];
    mrc_w_templates templates[mrc_w_channel_count];
} mrc_w_result;

/* Fails, and says why, if there is no sound minimum. */
bool mrc_w_find_minimum(const mrc_w_request *request, mrc_w_result *result, mrc_error *error);

#endif
