/* The exercises of lesson 4. Replace each NAN, then try them with: ./run check 4 */
#include "checks/exercises.h"

/* 4.1 ★ Return the sum of the weights of the events with m_RC^min above the threshold. The
 * sample has `count` events; number i is sample.events[i], with the weight sample.weights[i]. */
double weight_above(weighted_events sample, double threshold)
{
    return NAN;
}

/* 4.2 ★★ The sum of the weights has the error √(Σw²). Return how many events of equal weight
 * would give their sum the same relative error. */
double effective_events(weighted_events sample)
{
    return NAN;
}

/* 4.3 ★★★ These parents have no width and the momenta are exact, so no bound is ever crossed.
 * Return the invisible's mass to 0.2 GeV. */
double invisible_mass_of(weighted_events sample)
{
    return NAN;
}
