/* The exercises of lesson 3. Replace each NAN, then try them with: ./run check 3 */
#include "checks/exercises.h"

/* 3.1 ★ Return the r at which the invisible has this mass. The disc has the fields half_energy
 * (which is h), pc, oc and m_lsp_max. */
double radius_for(mrc_disc disc, double m_invisible)
{
    return NAN;
}

/* 3.2 ★★ Return the φ, in radians from 0 to π, at which both masses are these. Do not call
 * mrc_solutions_for_masses(). */
double angle_for(mrc_disc disc, double m_parent, double m_invisible)
{
    return NAN;
}

/* 3.3 ★★★ The two solutions send the parent in two directions. Return the angle between them in the
 * PP frame, in radians. */
double angle_between_solutions(mrc_disc disc, double m_parent, double m_invisible)
{
    return NAN;
}
