/* Worked solutions to lesson 8. */
#include "checks/exercises.h"

/* 8.1 The slice does not exist beyond the region's tip, and then both comparisons are false. */
double events_allowing(weighted_events sample, double m_parent, double m_invisible)
{
    double count = 0;
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_mass_range range =
            mrc_region_slice(mrc_construction_from_event(sample.events[i], 0).disc, m_invisible);
        count += m_parent >= range.m_parent_min && m_parent <= range.m_parent_max ? 1 : 0;
    }
    return count;
}

/* 8.2 Then the two momenta simply add. No other direction makes the parent faster, so this is a
 * lower bound too, though from one side alone and weaker than m_RC^min. */
double pseudomass(mrc_vec4 visible, double h)
{
    const double momentum = mrc_vec3_length(mrc_vec4_momentum(visible)) + h - visible.e;
    return sqrt(h * h - momentum * momentum);
}

/* What every event allows for the parent, if the invisible has exactly this mass. */
static bool find_overlap(weighted_events sample, double m_invisible, double *low, double *high)
{
    *low = 0;
    *high = INFINITY;
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_masses masses = mrc_masses_from_event(sample.events[i], m_invisible);
        if (masses.status != MRC_OK) {
            return false;
        }
        *low = fmax(*low, masses.m_rc_min);
        *high = fmin(*high, masses.m_ring_max);
    }
    return *low <= *high;
}

/* 8.3 Each event's range narrows as the invisible gets heavier, so their overlap closes at some
 * mass. That is the tip. With more events it comes down towards the truth. */
double parent_mass_of(weighted_events sample)
{
    double m_parent = NAN;
    double low = 0;
    double high = 0;
    for (int step = 0; find_overlap(sample, 0.01 * step, &low, &high); step++) {
        m_parent = (low + high) / 2;
    }
    return m_parent;
}
