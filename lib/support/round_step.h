/* The steps that people choose for an axis. */
#ifndef MRC_SUPPORT_ROUND_STEP_H
#define MRC_SUPPORT_ROUND_STEP_H

#include <math.h>
#include <stdbool.h>

/* The least of 1, 2 or 5 times a power of ten, or of 2.5 times one, that is not below `size`. */
static inline double mrc_round_step(double size, bool allows_quarters)
{
    const double power = pow(10, floor(log10(size))), rounding = 1e-9;
    const double leading = size / power - rounding;
    if (leading > (allows_quarters ? 2.5 : 2)) {
        return power * (leading > 5 ? 10 : 5);
    }
    if (leading > 2) {
        return power * 2.5;
    }
    return power * (leading > 1 ? 2 : 1);
}

#endif
