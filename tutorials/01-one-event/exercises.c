/* The exercises of lesson 1. Replace each NAN, then try them with: ./run check 1 */
#include "checks/exercises.h"

/* 1.1 ★ Return |p_miss| for equal beams and nothing else visible. */
double missing_momentum(mrc_vec4 a, mrc_vec4 b)
{
    return NAN;
}

/* 1.2 ★★ Return m_LSP^max, by the lesson's formulas and without mrc_masses_from_event(). */
double heaviest_invisible(mrc_vec4 a, mrc_vec4 b, double sqrt_s)
{
    return NAN;
}

/* 1.3 ★★★ Two events have the same parent. Return the width of the range of masses that both allow.
 * Use the library. */
double room_for_parent(mrc_event one, mrc_event other)
{
    return NAN;
}
