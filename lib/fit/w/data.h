/* The events of one channel, binned for the fit. */
#ifndef MRC_FIT_W_DATA_H
#define MRC_FIT_W_DATA_H

#include "fit/w/templates.h"

/* The weights may be in any unit, so they are measured against the largest. */
typedef struct mrc_w_sample {
    const mrc_w_event *events; /* Of all channels. */
    size_t count;
    mrc_w_channel channel;

    double effective_events; /* (Σw)² / Σw², or 0 if Σw is not positive. */
    double largest_weight;
    double scale;        /* Makes w / largest_weight add up to the effective events. */
    double heavy_weight; /* As for mrc_fit_part; 0 if the weights are as good as equal. */
} mrc_w_sample;

mrc_w_sample mrc_w_sample_of(const mrc_w_event *events, size_t count, mrc_w_channel channel);

typedef struct mrc_w_data {
    mrc_w_counts counts, variances; /* Σw and Σw². */
    double heavy_weight;
} mrc_w_data;

void mrc_w_data_fill(mrc_w_data *data, const mrc_w_sample *sample, mrc_nodes nodes);

/* It points into both. */
mrc_fit_part mrc_w_part(const mrc_w_templates *templates, const mrc_w_data *data,
                        mrc_w_method method);

#endif
