/* The exercises of lesson 4. Replace each NAN, then try them with: ./run check 4 */
#include "checks/exercises.h"

/* 4.1 ★ Return the sum of the weights of the events with m_RC^min above the threshold. */
double weight_above(weighted_events sample, double threshold)
{
    return NAN;
}

/* 4.2 ★★ Return how many events of equal weight would give the total the same relative error. */
double effective_events(weighted_events sample)
{
    return NAN;
}

/* 4.3 ★★★ These parents have no width, and the momenta are exact. Return the invisible's mass to
 * 0.2 GeV. */
double invisible_mass_of(weighted_events sample)
{
    return NAN;
}
