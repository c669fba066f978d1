/* The exercises of lesson 8. Replace each NAN, then try them with: ./run check 8 */
#include "checks/exercises.h"

/* 8.1 ★ Return how many of the events allow exactly this pair of masses. Do not call
 * mrc_solutions_for_masses(). */
double events_allowing(weighted_events sample, double m_parent, double m_invisible)
{
    return NAN;
}

/* 8.2 ★★ A parent of energy h decays to V, which has a mass, and a massless invisible. Return
 * the mass that the parent would have if the invisible flew in V's direction. That is the
 * pseudomass, an older way to weigh the tau. */
double pseudomass(mrc_vec4 visible, double h)
{
    return NAN;
}

/* 8.3 ★★★ Both masses are unknown, and there are only a dozen exact events. The pairs of masses
 * that all of them allow end in a tip, at the heaviest invisible. Return the parent's mass at
 * that tip, to 0.05 GeV. */
double parent_mass_of(weighted_events sample)
{
    return NAN;
}
