/* Worked solutions to lesson 1. */
#include "checks/exercises.h"

/* 1.1 Equal beams bring no momentum, so p_miss = −(p_a + p_b). */
double missing_momentum(mrc_vec4 a, mrc_vec4 b)
{
    return mrc_vec3_length(mrc_vec4_momentum(mrc_vec4_add(a, b)));
}

/* 1.2 The invisible is heaviest when it has no momentum but x, its part along p_miss. */
double heaviest_invisible(mrc_vec4 a, mrc_vec4 b, double sqrt_s)
{
    const double energy_a = sqrt_s / 2 - a.e;
    const double energy_b = sqrt_s / 2 - b.e;
    const double p = missing_momentum(a, b);
    const double x = (p * p + energy_a * energy_a - energy_b * energy_b) / (2 * p);
    return sqrt(energy_a * energy_a - x * x);
}

/* 1.3 Each event gives a range, and the mass is in both: above the greater minimum and below the
 * lesser maximum. */
double room_for_parent(mrc_event one, mrc_event other)
{
    const mrc_masses first = mrc_masses_from_event(one, 0);
    const mrc_masses second = mrc_masses_from_event(other, 0);
    return fmin(first.m_rc_max, second.m_rc_max) - fmax(first.m_rc_min, second.m_rc_min);
}
