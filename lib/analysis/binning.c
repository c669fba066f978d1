#include "analysis/binning.h"

#include "support/array.h"
#include "support/round_step.h"

/* Widens `range` to the sample's ends or, where an end is far beyond nearly all values, to those.
 */
static void include(mrc_binning *range, const mrc_values *sample)
{
    enum { most_sorted = 4000 };
    const double tail = 0.002, leeway = 0.5;
    double sorted[most_sorted], least = INFINITY, most = -INFINITY;
    size_t count = 0;
    for (size_t i = 0; i < sample->count; i++) {
        const double value = sample->list[i].value;
        if (isfinite(value)) {
            least = fmin(least, value);
            most = fmax(most, value);
            if (count < most_sorted && (count == 0 || i % (1 + sample->count / most_sorted) == 0)) {
                sorted[count++] = value;
            }
        }
    }
    if (count == 0) {
        return;
    }
    mrc_sort(sorted, count);
    const size_t cut = (size_t)(tail * (double)count);
    const double low = sorted[cut], high = sorted[count - 1 - cut], reach = leeway * (high - low);
    range->low = fmin(range->low, low - least > reach && reach > 0 ? low : least);
    range->high = fmax(range->high, most - high > reach && reach > 0 ? high : most);
}

mrc_binning mrc_binning_for(const mrc_values *samples, size_t sample_count, mrc_binning wished)
{
    const double usual_count = 64, rounding = 1e-6;
    mrc_binning found = {INFINITY, -INFINITY, 0};
    for (size_t i = 0; i < sample_count; i++) {
        include(&found, &samples[i]);
    }
    if (!isnan(wished.low)) {
        found = wished;
    } else if (!(found.high - found.low > rounding * fabs(found.high)) ||
               isinf(found.high - found.low)) {
        const double only = fabs(found.low) < 1e300 ? found.low : 0;
        const double half = only != 0 ? fabs(only) / 10 : 1;
        found = (mrc_binning){only - half, only + half, 0};
    }
    const double step = mrc_round_step((found.high - found.low) / usual_count, true);
    if (isnan(wished.low)) {
        found.low = step * floor(found.low / step) + 0.0;
        found.high = step * ceil(found.high / step);
    }
    found.count =
        wished.count > 0 ? wished.count : (size_t)fmax(round((found.high - found.low) / step), 1);
    return found;
}
