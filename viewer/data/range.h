/* The stretch of an axis that shows a set of masses well. */
#ifndef MRC_VIEWER_RANGE_H
#define MRC_VIEWER_RANGE_H

#include <stddef.h>
#include <stdint.h>

enum { most_kept = 2048 };

/* An even spread of all the values that it was given. Start from zeros. */
typedef struct subsample {
    float kept[most_kept];
    size_t count;
    uint64_t given;
    unsigned halvings; /* It keeps one value in 2^halvings. */
} subsample;

void subsample_add(subsample *values, double value);

typedef struct axis_range {
    double low, high;
} axis_range;

/* Between round numbers. It starts at 0 unless the values are bunched far from there, and it leaves
 * out a tail that would squeeze the bulk into a corner. */
axis_range subsample_range(const subsample *values);

#endif
