#include "checks/check.h"

void check_round(uint64_t round)
{
    const double m_parent = 95 + 0.5 * (double)round;
    const weighted_events sample = make_sample(round, m_parent, 50, 4000);
    double allowing = 0;
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_construction steps = mrc_construction_from_event(sample.events[i], 0);
        allowing +=
            mrc_solutions_for_masses(steps.frame, steps.disc, 105, 53).status == MRC_OK ? 1 : 0;
    }
    expect(1, events_allowing(sample, 105, 53), allowing, 0);

    const double energy = 1.5 + 0.1 * (double)round;
    const mrc_vec4 visible = {energy, 0, 0, sqrt(energy * energy - 1)};
    expect(2, pseudomass(visible, 6), sqrt(1 + 2 * (6 - energy) * (energy - visible.pz)), 1e-9);
    expect(3, parent_mass_of(sample), m_parent, 0.3);
}
