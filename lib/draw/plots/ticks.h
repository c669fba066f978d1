/* Round numbers along a range. */
#ifndef MRC_DRAW_TICKS_H
#define MRC_DRAW_TICKS_H

#include "draw/base/phrase.h"

#include <stddef.h>

enum { mrc_most_ticks = 24 };

typedef struct mrc_ticks {
    double values[mrc_most_ticks];
    size_t count;
    double step;
    int decimals;
} mrc_ticks;

/* The least of 1, 2 or 5 times a power of ten that is not below `size`. */
double mrc_round_up(double size);

/* The nearest multiple of such a step, as its decimal digits would give it. */
double mrc_round_to(double value, double step);

/* The multiples of `step` from low to high. */
mrc_ticks mrc_ticks_every(double low, double high, double step);

/* The same for a round step that makes at most this many intervals. */
mrc_ticks mrc_ticks_about(double low, double high, double intervals);

#endif
