#include "checks/check.h"

void check_round(uint64_t round)
{
    const mrc_event *events = make_sample(round, 100, 30, 2).events;
    const mrc_masses one = mrc_masses_from_event(events[0], 0);
    const mrc_masses other = mrc_masses_from_event(events[1], 0);
    expect(1, missing_momentum(events[0].visible_a, events[0].visible_b),
           mrc_vec3_length(mrc_vec4_momentum(events[0].missing)), 1e-6);
    expect(2, heaviest_invisible(events[0].visible_a, events[0].visible_b, 240), one.m_lsp_max,
           1e-6);
    expect(3, room_for_parent(events[0], events[1]),
           fmin(one.m_rc_max, other.m_rc_max) - fmax(one.m_rc_min, other.m_rc_min), 1e-6);
}
