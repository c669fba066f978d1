/* Worked solutions to lesson 4. */
#include "checks/exercises.h"

/* 4.1 An event without a solution has NaN, which is above nothing. */
double weight_above(weighted_events sample, double threshold)
{
    double sum = 0;
    for (size_t i = 0; i < sample.count; i++) {
        sum +=
            mrc_masses_from_event(sample.events[i], 0).m_rc_min > threshold ? sample.weights[i] : 0;
    }
    return sum;
}

/* 4.2 The total is Σw with the error √(Σw²), and N equal events have the relative error 1/√N. */
double effective_events(weighted_events sample)
{
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < sample.count; i++) {
        sum += sample.weights[i];
        squares += sample.weights[i] * sample.weights[i];
    }
    return sum * sum / squares;
}

/* 4.3 Every m_LSP^max is above the truth, and the distribution starts with a step, so the least is
 * very near. One mismeasured event would ruin this, which is why lesson 8 does it differently. */
double invisible_mass_of(weighted_events sample)
{
    double least = INFINITY;
    for (size_t i = 0; i < sample.count; i++) {
        least = fmin(least, mrc_masses_from_event(sample.events[i], 0).m_lsp_max);
    }
    return least;
}
