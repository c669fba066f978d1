#include "arithmetic.h"

#include <mrc/disc.h>

static mrc_disc no_disc(mrc_status status)
{
    return (mrc_disc){
        .status = status,
        .p = no_vec3,
        .o = no_vec3,
        .a = no_vec3,
        .b = no_vec3,
        .c = no_vec3,
        .pc = NAN,
        .oc = NAN,
        .oa = NAN,
        .towards_b = no_vec3,
        .sideways = no_vec3,
        .half_energy = NAN,
        .energy_a = NAN,
        .m_lsp_max = NAN,
        .m_invisible = NAN,
        .rounding = NAN,
    };
}

/* The plane's offset has |p_miss| in its denominator, so a short p_miss magnifies the rounding. */
static double rounding_of_squares(const mrc_triangles *triangles, const mrc_plane *plane)
{
    const double h = triangles->half_energy;
    const double magnification = plane->is_ball ? 1 : 1 + h / mrc_vec3_length(triangles->missing);
    return triangles->rounding * h * magnification;
}

mrc_disc mrc_disc_from_plane(mrc_triangles triangles, mrc_plane plane, double m_invisible)
{
    if (!is_size(m_invisible)) {
        return no_disc(MRC_INVALID_ARGUMENT);
    }
    if (plane.status != MRC_OK) {
        return no_disc(plane.status);
    }

    // C is as far from O as P is from the axis, and on the same side.
    const mrc_vec3 n = plane.normal;
    const mrc_vec3 across = mrc_vec3_cross(n, triangles.p);
    const double oc = mrc_vec3_length(across);
    const mrc_vec3 towards_b =
        oc > triangles.rounding ? unit_vector(mrc_vec3_cross(across, n)) : any_perpendicular(n);

    // A massive invisible has less momentum, so the prior takes the rim away.
    const double rounding = rounding_of_squares(&triangles, &plane);
    const double oa_squared = difference_of_squares(plane.circle_radius, m_invisible);
    const bool prior_fits = oa_squared >= -rounding;
    const double oa = prior_fits ? root_or_zero(oa_squared) : NAN;

    const mrc_vec3 o = mrc_vec3_scale(plane.offset, n);
    return (mrc_disc){
        .status = prior_fits ? MRC_OK : MRC_PRIOR_TOO_HEAVY,
        .p = triangles.p,
        .o = o,
        .a = mrc_vec3_sub(o, mrc_vec3_scale(oa, towards_b)),
        .b = mrc_vec3_add(o, mrc_vec3_scale(oa, towards_b)),
        .c = mrc_vec3_add(o, mrc_vec3_scale(oc, towards_b)),
        .pc = fabs(plane.offset - mrc_vec3_dot(triangles.p, n)),
        .oc = oc,
        .oa = oa,
        .towards_b = towards_b,
        .sideways = mrc_vec3_cross(n, towards_b),
        .half_energy = triangles.half_energy,
        .energy_a = triangles.energy_a,
        .m_lsp_max = plane.circle_radius,
        .m_invisible = m_invisible,
        .rounding = rounding,
        .is_ball = plane.is_ball,
    };
}
