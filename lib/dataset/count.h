/* Sums of weights: the cell of every histogram, cut flow and table of yields. */
#ifndef MRC_DATASET_COUNT_H
#define MRC_DATASET_COUNT_H

#include <mrc/sample.h>

static inline void mrc_count_add(mrc_count *count, double weight)
{
    count->events++;
    count->weight += weight;
    count->weight_squared += weight * weight;
}

/* Adds `part`, with its weights multiplied by `scale`. */
static inline void mrc_count_merge(mrc_count *total, mrc_count part, double scale)
{
    total->events += part.events;
    total->weight += scale * part.weight;
    total->weight_squared += scale * scale * part.weight_squared;
}

#endif
