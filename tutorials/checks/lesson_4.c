#include "checks/check.h"

void check_round(uint64_t round)
{
    const double m_invisible = 40 + (double)round;
    const weighted_events sample = make_sample(round, 110, m_invisible, 3 * (1000 + round));
    double above = 0;
    for (size_t i = 0; i < sample.count; i++) {
        above += mrc_masses_from_event(sample.events[i], 0).m_rc_min > 60 ? sample.weights[i] : 0;
    }
    expect(1, weight_above(sample, 60), above, 1e-6);
    // The weights are 1, 2 and 3 in turn.
    expect(2, effective_events(sample), (double)sample.count * 6 / 7, 1e-6);
    expect(3, invisible_mass_of(sample), m_invisible, 0.2);
}
