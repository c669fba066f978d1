/* The exercises of lesson 8. Replace each NAN, then try them with: ./run check 8 */
#include "checks/exercises.h"

/* 8.1 ★ Return how many of the events allow this pair of masses. */
double events_allowing(weighted_events sample, double m_parent, double m_invisible)
{
    return NAN;
}

/* 8.2 ★★ Return the mass that the parent would have if its massless invisible flew along V. That is
 * the older way to the tau's mass. */
double pseudomass(mrc_vec4 visible, double h)
{
    return NAN;
}

/* 8.3 ★★★ Both masses are unknown, but the events are exact. Return the parent's mass to 0.3 GeV.
 */
double parent_mass_of(weighted_events sample)
{
    return NAN;
}
