/* A weighted histogram with equal bins. */
#ifndef MRC_ANALYSIS_HISTOGRAM_H
#define MRC_ANALYSIS_HISTOGRAM_H

#include <stddef.h>

enum { mrc_most_bins = 256 };

typedef struct mrc_histogram {
    double low, high;
    size_t bin_count;
    double weight[mrc_most_bins];
    double weight_squared[mrc_most_bins];
    double outside; /* The weight of values below, above, or NaN. */
} mrc_histogram;

/* An empty histogram. The number of bins is brought into [1, mrc_most_bins]. */
mrc_histogram mrc_histogram_make(double low, double high, size_t bin_count);

/* The bin that holds `value`, or bin_count if none does. The last bin includes `high`, since the
 * variables pile up against their limits. */
size_t mrc_histogram_find(const mrc_histogram *histogram, double value);

void mrc_histogram_fill(mrc_histogram *histogram, double value, double weight);

/* The lower edge of a bin; bin_count gives the upper edge of the last. */
double mrc_histogram_edge(const mrc_histogram *histogram, size_t bin);

/* The bin with the greatest weight. */
size_t mrc_histogram_peak(const mrc_histogram *histogram);

/* The bin edge across which the weight falls (direction −1) or rises (+1) most. Each side of an
 * edge is the sum of `window` bins, which evens out their noise. */
double mrc_histogram_steepest(const mrc_histogram *histogram, int direction, size_t window);

#endif
