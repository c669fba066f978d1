/* What counts as a usable four-momentum. */
#ifndef MRC_GEOMETRY_VALIDITY_H
#define MRC_GEOMETRY_VALIDITY_H

#include <math.h>
#include <mrc/triangles.h>
#include <stdbool.h>

/* Squares of sums of such numbers still fit in a double, with room for a boost. */
static const double largest_component = 1e140;

/* A massless particle typed with three digits can have |p| this far above E. */
static const double largest_momentum_over_energy = 1.01;

static inline bool is_finite_vec4(mrc_vec4 v)
{
    return fabs(v.e) <= largest_component && fabs(v.px) <= largest_component &&
           fabs(v.py) <= largest_component && fabs(v.pz) <= largest_component;
}

static inline bool is_physical(mrc_vec4 v)
{
    return mrc_vec3_length(mrc_vec4_momentum(v)) <= largest_momentum_over_energy * v.e;
}

static inline bool is_spacelike_missing(const mrc_triangles *triangles)
{
    const double energy = triangles->energy_a + triangles->energy_b;
    return mrc_vec3_length(triangles->missing) > energy + triangles->rounding;
}

static inline mrc_status status_of_visibles(const mrc_event *event)
{
    if (!is_finite_vec4(event->visible_a) || !is_finite_vec4(event->visible_b)) {
        return MRC_NOT_FINITE;
    }
    if (!is_physical(event->visible_a) || !is_physical(event->visible_b)) {
        return MRC_UNPHYSICAL_VISIBLE;
    }
    return MRC_OK;
}

#endif
