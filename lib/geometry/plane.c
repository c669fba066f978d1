#include "arithmetic.h"
#include "validity.h"

#include <mrc/plane.h>

static mrc_plane no_plane(mrc_status status)
{
    return (mrc_plane){status, no_vec3, NAN, NAN, false};
}

mrc_plane mrc_plane_from_triangles(mrc_triangles triangles)
{
    if (triangles.status != MRC_OK) {
        return no_plane(triangles.status);
    }
    if (is_spacelike_missing(&triangles)) {
        return no_plane(MRC_SPACELIKE_MISSING);
    }

    // Spheres meet if their centres are no farther apart than the sum of the radii, and no closer
    // than the difference.
    const double rounding = triangles.rounding;
    const double p = mrc_vec3_length(triangles.missing);
    const double sum = triangles.sphere_a.radius + triangles.sphere_b.radius;
    const double difference = triangles.sphere_a.radius - triangles.sphere_b.radius;
    if (p > sum + rounding || p < fabs(difference) - rounding) {
        return no_plane(MRC_SPHERES_DO_NOT_MEET);
    }

    // Without p_miss the spheres coincide. Cut the ball through its centre and P.
    if (p <= rounding) {
        return (mrc_plane){MRC_OK, any_perpendicular(triangles.p), 0, sum / 2, true};
    }

    // This runs from −1 to +1 between the two ways in which one sphere can touch the other inside.
    const double imbalance = clamp(difference / p, -1, 1);
    const double widest_squared = fmax(difference_of_squares(sum, p), 0) / 4;
    return (mrc_plane){
        .status = MRC_OK,
        .normal = mrc_vec3_scale(1 / p, triangles.missing),
        .offset = (p + imbalance * sum) / 2,
        .circle_radius = sqrt(widest_squared * difference_of_squares(1, imbalance)),
        .is_ball = false,
    };
}
