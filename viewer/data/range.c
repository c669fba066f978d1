#include "data/range.h"

#include "draw/plots/ticks.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* A smaller mass, in GeV, is a zero with rounding. */
static const double least_mass = 1e-3;

void subsample_add(subsample *values, double value)
{
    if (!(fabs(value) <= FLT_MAX) ||
        (values->given++ & ((UINT64_C(1) << values->halvings) - 1)) != 0) {
        return;
    }
    if (values->count == most_kept) {
        values->count /= 2;
        values->halvings++;
        for (size_t i = 0; i < values->count; i++) {
            values->kept[i] = values->kept[2 * i];
        }
    }
    values->kept[values->count++] = (float)value;
}

/* The value that has this share of them above it. */
static double topped_by(const float *sorted, size_t count, double share)
{
    return sorted[count - 1 - (size_t)(share * (double)count)];
}

static int compare(const void *first, const void *second)
{
    const float a = *(const float *)first;
    const float b = *(const float *)second;
    return (a > b) - (a < b);
}

axis_range subsample_range(const subsample *values)
{
    float sorted[most_kept];
    memcpy(sorted, values->kept, values->count * sizeof *sorted);
    qsort(sorted, values->count, sizeof *sorted, compare);
    size_t zeros = 0;
    while (zeros < values->count && sorted[zeros] < least_mass) {
        zeros++;
    }
    const float *masses = sorted + zeros;
    const size_t count = values->count - zeros;
    if (count == 0) {
        return (axis_range){0, 1};
    }
    // A few mismeasured tracks can be a hundred times too heavy, and a long tail can dwarf a peak.
    const double top =
        fmin(topped_by(masses, count, 0.002),
             fmin(1.5 * topped_by(masses, count, 0.03), 5 * topped_by(masses, count, 0.25)));
    const double bottom = sorted[values->count / 200];
    const size_t enough_to_tell = 20;
    const bool is_bunched = count >= enough_to_tell && bottom > 0.75 * top;
    const double margin = is_bunched ? fmax(0.25 * (top - bottom), 1e-3 * top) : 0.03 * top;
    const double low = is_bunched ? bottom - margin : 0;
    const double step = mrc_round_up((top + margin - low) / 25);
    return (axis_range){step * floor(low / step), step * ceil((top + margin) / step)};
}
