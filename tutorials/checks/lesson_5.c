#include "checks/check.h"

void check_round(uint64_t round)
{
    expect(1, expected_events(23.9, 5, 0.01 * (double)round), 1195 * (double)round, 1e-6);

    const weighted_events sample = make_sample(round, 115, 40, 20);
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_masses m = mrc_masses_from_event(sample.events[i], 40);
        expect(2, is_in_srm_02(sample.events[i]),
               fabs(m.m_lsp_max - 60) < 10 && m.m_rc_min > 100 && m.m_rc_max > 110 ? 1 : 0, 0);
    }

    const double ratio = 0.02 * (double)(round + 1);
    const double limit = sqrt(2 * (ratio - log1p(ratio))) / 0.05;
    expect(3, best_possible_z(ratio, 0.05), limit, 0.01 * limit);
}
