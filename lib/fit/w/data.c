#include "fit/w/data.h"

#include <string.h>

/* Weights this close, as those of two runs of one generator are, change the error by under 0.1%. */
static const double least_equal_ratio = 0.97;

mrc_w_sample mrc_w_sample_of(const mrc_w_event *events, size_t count, mrc_w_channel channel)
{
    mrc_w_sample sample = {.events = events, .count = count, .channel = channel};
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        if (events[i].channel == channel) {
            sample.largest_weight = fmax(sample.largest_weight, fabs(events[i].weight));
            least = fmin(least, events[i].weight);
        }
    }
    double sum = 0;
    double squares = 0;
    double fourth_powers = 0;
    for (size_t i = 0; i < count; i++) {
        const double weight =
            events[i].channel == channel ? events[i].weight / sample.largest_weight : 0;
        sum += weight;
        squares += weight * weight;
        fourth_powers += weight * weight * weight * weight;
    }
    if (sum > 0) {
        sample.scale = sum / squares;
        sample.effective_events = sum * sample.scale;
        sample.heavy_weight = least < least_equal_ratio * sample.largest_weight
                                  ? sample.scale * sqrt(fourth_powers / squares)
                                  : 0;
    }
    return sample;
}

void mrc_w_data_fill(mrc_w_data *data, const mrc_w_sample *sample, mrc_nodes nodes)
{
    memset(data, 0, sizeof *data);
    data->heavy_weight = sample->heavy_weight;
    const double shift = mrc_w_bin_shift(nodes);
    for (size_t i = 0; i < sample->count; i++) {
        const mrc_w_event *event = &sample->events[i];
        if (event->channel == sample->channel) {
            const double weight = event->weight / sample->largest_weight * sample->scale;
            mrc_w_counts_add(&data->counts, event, shift, weight);
            mrc_w_counts_add(&data->variances, event, shift, weight * weight);
        }
    }
}

mrc_fit_part mrc_w_part(const mrc_w_templates *templates, const mrc_w_data *data,
                        mrc_w_method method)
{
    return (mrc_fit_part){&templates->of[method], data->counts.of[method],
                          data->heavy_weight > 0 ? data->variances.of[method] : NULL,
                          data->heavy_weight};
}
