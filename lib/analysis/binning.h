/* Round bins that show the values of some samples. */
#ifndef MRC_ANALYSIS_BINNING_H
#define MRC_ANALYSIS_BINNING_H

#include "analysis/values.h"

#include <mrc/histogram.h>

/* Keeps what is wished: ends that are not NaN, and a count above 0. A few values far from the rest
 * do not stretch the range. */
mrc_binning mrc_binning_for(const mrc_values *samples, size_t sample_count, mrc_binning wished);

#endif
