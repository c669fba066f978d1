#include "simulate/sampling/two_body.h"

#include "geometry/arithmetic.h"
#include "geometry/boost.h"

mrc_vec3 mrc_direction_at(mrc_vec3 axis, double one_minus_cosine, double turn)
{
    const mrc_vec3 along = mrc_vec3_dot(axis, axis) > 0 ? unit_vector(axis) : (mrc_vec3){0, 0, 1};
    const mrc_vec3 across = any_perpendicular(along);
    const double sine = root_or_zero(one_minus_cosine * (2 - one_minus_cosine));
    const double azimuth = 2 * M_PI * turn;
    const mrc_vec3 aside =
        mrc_vec3_add(mrc_vec3_scale(sine * cos(azimuth), across),
                     mrc_vec3_scale(sine * sin(azimuth), mrc_vec3_cross(along, across)));
    return mrc_vec3_add(mrc_vec3_scale(1 - one_minus_cosine, along), aside);
}

mrc_vec3 mrc_direction_about(mrc_vec3 axis, double one_minus_cosine, mrc_random *random)
{
    return mrc_direction_at(axis, one_minus_cosine, mrc_uniform(random));
}

mrc_vec3 mrc_any_direction(mrc_random *random)
{
    const double one_minus_cosine = 2 * mrc_uniform(random);
    return mrc_direction_about((mrc_vec3){0, 0, 1}, one_minus_cosine, random);
}

mrc_vec4 mrc_split_off(mrc_vec4 whole, double s, double s_first, double s_second,
                       mrc_vec3 direction)
{
    const double mass = sqrt(s);
    const double energy = (s + s_first - s_second) / (2 * mass);
    const double momentum = mrc_root_of_kallen(s, s_first, s_second) / (2 * mass);
    return boost_from_rest(whole, mass, mrc_vec4_make(energy, mrc_vec3_scale(momentum, direction)));
}
