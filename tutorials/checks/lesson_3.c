#include "checks/check.h"

void check_round(uint64_t round)
{
    const mrc_construction steps =
        mrc_construction_from_event(make_sample(round, 100, 30, 1).events[0], 0);
    const mrc_solutions both = mrc_solutions_for_masses(steps.frame, steps.disc, 100, 30);
    const mrc_vec3 one = mrc_vec4_momentum(both.point[0].pair_frame.parent_a);
    const mrc_vec3 other = mrc_vec4_momentum(both.point[1].pair_frame.parent_a);
    expect(1, radius_for(steps.disc, 30), both.point[0].r, 1e-6);
    expect(2, angle_for(steps.disc, 100, 30), both.point[0].phi, 1e-6);
    expect(3, angle_between_solutions(steps.disc, 100, 30),
           acos(mrc_vec3_dot(one, other) / mrc_vec3_dot(one, one)), 1e-6);
}
