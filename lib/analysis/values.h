/* One variable of every selected event of a sample, for a histogram whose range is not yet known.
 */
#ifndef MRC_ANALYSIS_VALUES_H
#define MRC_ANALYSIS_VALUES_H

#include "dataset/dataset.h"

typedef struct mrc_weighted_value {
    double value, weight;
} mrc_weighted_value;

typedef struct mrc_values {
    mrc_weighted_value *list;
    size_t count, capacity;
} mrc_values;

/* Free the list whatever this returns. */
bool mrc_values_read(mrc_values *values, const char *variable, mrc_dataset *dataset,
                     mrc_error *error);

#endif
