/* One variable of every selected event of a sample, for a histogram whose range is not yet known.
 */
#ifndef MRC_ANALYSIS_VALUES_H
#define MRC_ANALYSIS_VALUES_H

#include "analysis/samples/reading.h"

typedef struct mrc_weighted_value {
    double value, weight;
} mrc_weighted_value;

typedef struct mrc_values {
    mrc_weighted_value *list;
    size_t count, capacity;
    uint64_t events_read;
    bool is_in_gev;
} mrc_values;

/* Free the list whatever this returns. */
bool mrc_values_read(mrc_values *values, const char *variable, mrc_reading reading,
                     mrc_error *error);

#endif
