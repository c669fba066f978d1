#include "draw/plots/ticks.h"

#include "support/round_step.h"

/* Lets an end of the range count as a multiple although rounding has moved it. */
static const double slack = 1e-9;

double mrc_round_up(double size)
{
    return mrc_round_step(size, false);
}

double mrc_round_to(double value, double step)
{
    // Adding 0 turns −0 into 0.
    return 0 + (step < 1 ? round(value / step) / round(1 / step) : round(value / step) * step);
}

mrc_ticks mrc_ticks_every(double low, double high, double step)
{
    mrc_ticks ticks = {.step = step, .decimals = mrc_decimals_for(step * (1 + slack), 1)};
    const double first = ceil(low / step - slack);
    while (step > 0 && ticks.count < mrc_most_ticks &&
           first + (double)ticks.count <= high / step + slack) {
        ticks.values[ticks.count] = (first + (double)ticks.count) * step;
        ticks.count++;
    }
    return ticks;
}

mrc_ticks mrc_ticks_about(double low, double high, double intervals)
{
    // Finer steps would all print alike.
    const double finest = fmax(1e-6, high >= 1e6 ? high / 100 : 0);
    const double step = (high - low) / fmin(fmax(intervals, 1), mrc_most_ticks - 1);
    return mrc_ticks_every(low, high, mrc_round_up(fmax(step, finest)));
}
