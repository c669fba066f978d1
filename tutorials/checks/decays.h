/* Exact events for the checks: two parents of no width, each to a massless V and an invisible. */
#ifndef MRC_TUTORIALS_DECAYS_H
#define MRC_TUTORIALS_DECAYS_H

#include "checks/check.h"

enum { most_events = 4000 };

static inline mrc_vec3 any_direction(void)
{
    const mrc_vec3 v = {gaussian(1), gaussian(1), gaussian(1)};
    return mrc_vec3_scale(1 / mrc_vec3_length(v), v);
}

/* `v` is given in the rest frame of `system`. Returns it in the frame in which that is given. */
static inline mrc_vec4 carried_by(mrc_vec4 system, mrc_vec4 v)
{
    const double mass = sqrt(mrc_vec4_mass_squared(system));
    const mrc_vec3 along = mrc_vec4_momentum(system);
    const double energy = (system.e * v.e + mrc_vec3_dot(along, mrc_vec4_momentum(v))) / mass;
    return mrc_vec4_make(energy,
                         mrc_vec3_add(mrc_vec4_momentum(v),
                                      mrc_vec3_scale((v.e + energy) / (system.e + mass), along)));
}

/* The pair is at rest. */
static inline mrc_event any_event(double sqrt_s, double m_parent, double m_invisible)
{
    const double h = sqrt_s / 2;
    const mrc_vec3 flight = mrc_vec3_scale(sqrt(h * h - m_parent * m_parent), any_direction());
    const double energy = (m_parent * m_parent - m_invisible * m_invisible) / (2 * m_parent);
    mrc_vec4 visible[2];
    for (int side = 0; side < 2; side++) {
        visible[side] = carried_by(mrc_vec4_make(h, mrc_vec3_scale(side == 0 ? 1 : -1, flight)),
                                   mrc_vec4_make(energy, mrc_vec3_scale(energy, any_direction())));
    }
    return mrc_event_from_beams(mrc_beams_symmetric(sqrt_s), visible[0], visible[1], (mrc_vec4){0});
}

/* At 240 GeV, with uneven weights. It lasts until the next call. */
static inline weighted_events any_sample(double m_parent, double m_invisible, size_t count)
{
    static mrc_event events[most_events];
    static double weights[most_events];
    for (size_t i = 0; i < count; i++) {
        events[i] = any_event(240, m_parent, m_invisible);
        weights[i] = round(uniform(0.6, 12)) / 4;
    }
    return (weighted_events){events, weights, count};
}

static inline mrc_disc disc_of(mrc_event event)
{
    return mrc_construction_from_event(event, 0).disc;
}

#endif
