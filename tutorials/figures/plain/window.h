/* The bins of a template as a histogram. */
#ifndef MRC_TUTORIALS_FIGURES_PLAIN_WINDOW_H
#define MRC_TUTORIALS_FIGURES_PLAIN_WINDOW_H

#include "common/lesson.h"

#include <mrc/histogram.h>

/* Bins 1 to `bins` of `counts` fill it. Free it with mrc_histogram_free(). */
static inline mrc_histogram *window_of(const double *counts, double low, double high, size_t bins)
{
    mrc_histogram *window = lesson_allocated(mrc_histogram_new(low, high, bins));
    for (size_t bin = 0; bin < bins; bin++) {
        mrc_histogram_fill(window, low + (high - low) * ((double)bin + 0.5) / (double)bins,
                           counts[bin + 1]);
    }
    return window;
}

#endif
