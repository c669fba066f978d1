/* One system splitting into two. */
#ifndef MRC_SIMULATE_TWO_BODY_H
#define MRC_SIMULATE_TWO_BODY_H

#include "simulate/sampling/random.h"

#include <mrc/vector.h>

static inline double mrc_dot(mrc_vec4 a, mrc_vec4 b)
{
    return a.e * b.e - a.px * b.px - a.py * b.py - a.pz * b.pz;
}

/* 2 √s times the momentum of either part, from the three squared masses. */
static inline double mrc_root_of_kallen(double s, double s_first, double s_second)
{
    const double excess = s - s_first - s_second;
    const double kallen = excess * excess - 4 * s_first * s_second;
    return kallen > 0 ? sqrt(kallen) : 0;
}

/* A direction at any azimuth about `axis`, whose length does not matter. The polar angle comes as
 * 1 − cos θ, which keeps its digits close to the axis. */
mrc_vec3 mrc_direction_about(mrc_vec3 axis, double one_minus_cosine, mrc_random *random);
mrc_vec3 mrc_any_direction(mrc_random *random);

/* The same at this share of a full turn. */
mrc_vec3 mrc_direction_at(mrc_vec3 axis, double one_minus_cosine, double turn);

/* The momentum of the first part, which leaves along `direction` in the rest frame of `whole`. */
mrc_vec4 mrc_split_off(mrc_vec4 whole, double s, double s_first, double s_second,
                       mrc_vec3 direction);

#endif
