/* The Lorentz boost. */
#ifndef MRC_GEOMETRY_BOOST_H
#define MRC_GEOMETRY_BOOST_H

#include <mrc/vector.h>

/* The boost that brings `system` to rest. It is written with γβ = p/m, since 1 − β² would cancel
 * for a fast system and (γ − 1)/β² would be 0/0 for one at rest. */
static inline mrc_vec4 boost_to_rest(mrc_vec4 system, double mass, mrc_vec4 v)
{
    const double gamma = system.e / mass;
    const mrc_vec3 gamma_beta = mrc_vec3_scale(1 / mass, mrc_vec4_momentum(system));
    const mrc_vec3 momentum = mrc_vec4_momentum(v);
    const double along = mrc_vec3_dot(gamma_beta, momentum);
    const mrc_vec3 shift = mrc_vec3_scale(along / (gamma + 1) - v.e, gamma_beta);
    return mrc_vec4_make(gamma * v.e - along, mrc_vec3_add(momentum, shift));
}

/* Seen from the system, the old frame moves the opposite way. */
static inline mrc_vec4 boost_from_rest(mrc_vec4 system, double mass, mrc_vec4 v)
{
    return boost_to_rest((mrc_vec4){system.e, -system.px, -system.py, -system.pz}, mass, v);
}

#endif
