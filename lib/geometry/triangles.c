#include "arithmetic.h"

#include <mrc/triangles.h>

/* An invisible of this energy has at most this momentum. */
static double largest_momentum(double energy, double rounding)
{
    return energy >= -rounding ? fmax(energy, 0) : NAN;
}

mrc_triangles mrc_triangles_from_frame(mrc_frame frame)
{
    // Two parents of equal mass share the energy equally; each invisible has what V leaves.
    const double half_energy = frame.pair_energy / 2;
    const double energy_a = half_energy - frame.visible_a.e;
    const double energy_b = half_energy - frame.visible_b.e;

    const mrc_vec3 origin = {0, 0, 0};
    const mrc_vec3 missing = mrc_vec4_momentum(frame.missing);
    mrc_triangles triangles = {
        .status = frame.status,
        .missing = missing,
        .p = mrc_vec3_sub(origin, mrc_vec4_momentum(frame.visible_a)),
        .half_energy = half_energy,
        .energy_a = energy_a,
        .energy_b = energy_b,
        .sphere_a = {origin, largest_momentum(energy_a, frame.rounding)},
        .sphere_b = {missing, largest_momentum(energy_b, frame.rounding)},
        .rounding = frame.rounding,
    };
    if (frame.status == MRC_OK && fmin(energy_a, energy_b) < -frame.rounding) {
        triangles.status = MRC_NEGATIVE_INVISIBLE_ENERGY;
    }
    return triangles;
}

mrc_triangles mrc_triangles_from_frame_unequal(mrc_frame frame, double m_invisible_a,
                                               double m_invisible_b)
{
    mrc_triangles triangles = mrc_triangles_from_frame(frame);
    if (!is_size(m_invisible_a) || !is_size(m_invisible_b)) {
        triangles.status = MRC_INVALID_ARGUMENT;
    }
    if (triangles.status != MRC_OK || m_invisible_a == m_invisible_b) {
        return triangles;
    }

    mrc_sphere *heavier = m_invisible_a > m_invisible_b ? &triangles.sphere_a : &triangles.sphere_b;
    const double extra_mass = sqrt(fabs(difference_of_squares(m_invisible_a, m_invisible_b)));
    if (extra_mass > heavier->radius + triangles.rounding) {
        heavier->radius = NAN;
        triangles.status = MRC_PRIOR_TOO_HEAVY;
    } else {
        heavier->radius = root_or_zero(difference_of_squares(heavier->radius, extra_mass));
    }
    return triangles;
}
