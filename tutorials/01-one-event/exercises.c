/* The exercises of lesson 1. Replace each NAN, then try them with: ./run check 1 */
#include "checks/exercises.h"

/* 1.1 ★ Two muons a and b are all that is seen of a collision of equal beams. Return |p_miss|,
 * the length of the missing momentum. A four-momentum has the fields e, px, py and pz. */
double missing_momentum(mrc_vec4 a, mrc_vec4 b)
{
    return NAN;
}

/* 1.2 ★★ Return m_LSP^max for these two muons and this collision energy, by the lesson's
 * formulas and without mrc_masses_from_event(). */
double heaviest_invisible(mrc_vec4 a, mrc_vec4 b, double sqrt_s)
{
    return NAN;
}

/* 1.3 ★★★ Two events have the same kind of parent. Return the width of the range of parent
 * masses that both allow. Use mrc_masses_from_event(), with a prior of 0. */
double room_for_parent(mrc_event one, mrc_event other)
{
    return NAN;
}
