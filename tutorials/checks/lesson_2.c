#include "checks/check.h"

void check_round(uint64_t round)
{
    // Some of the missing momentum is seen after all, so the pair moves.
    mrc_event event = make_sample(round, 90, 30, 1).events[0];
    event.missing = mrc_vec4_sub(event.missing, (mrc_vec4){3, 0, 3, 0});
    const mrc_construction steps = mrc_construction_from_event(event, 0);
    const mrc_disc disc = steps.disc;
    if (disc.status == MRC_OK) {
        expect(1, pair_energy(event), steps.frame.pair_energy, 1e-6);
        const mrc_vec3 c = foot_of_p(steps.triangles, steps.plane);
        expect(2, c.x, disc.c.x, 1e-6);
        expect(2, c.y, disc.c.y, 1e-6);
        expect(2, c.z, disc.c.z, 1e-6);
        expect(3, heaviest_parent(disc.half_energy, disc.pc, disc.oc, disc.oa),
               steps.masses.m_rc_max, 1e-6);
    }
}
