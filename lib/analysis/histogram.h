/* The inside of a histogram, for our own code that keeps one by value. */
#ifndef MRC_ANALYSIS_HISTOGRAM_H
#define MRC_ANALYSIS_HISTOGRAM_H

#include <mrc/histogram.h>

enum { mrc_most_bins = 1000 };

struct mrc_histogram {
    double low, high;
    size_t bin_count;
    /* Behind the last bin is what lay below, above or was NaN. */
    double events[mrc_most_bins + 1];
    double weight[mrc_most_bins + 1];
    double weight_squared[mrc_most_bins + 1];
    double without_value; /* The events that were NaN. */
};

/* An empty histogram. The number of bins is brought into [1, mrc_most_bins]. */
mrc_histogram mrc_histogram_make(double low, double high, size_t bin_count);

/* The bin that holds `value`, or bin_count if none does. */
size_t mrc_histogram_find(const mrc_histogram *histogram, double value);

#endif
