#include <math.h>
#include <mrc/event.h>

mrc_vec4 mrc_beams_symmetric(double sqrt_s)
{
    return (mrc_vec4){.e = sqrt_s};
}

mrc_vec4 mrc_beams_crossing(double energy_forward, double energy_backward, double crossing_angle)
{
    if (!(fabs(crossing_angle) <= MRC_MAX_CROSSING_ANGLE)) {
        return (mrc_vec4){NAN, NAN, NAN, NAN};
    }
    return (mrc_vec4){
        .e = energy_forward + energy_backward,
        .px = (energy_forward + energy_backward) * sin(crossing_angle / 2),
        .pz = (energy_forward - energy_backward) * cos(crossing_angle / 2),
    };
}

mrc_event mrc_event_from_beams(mrc_vec4 beams, mrc_vec4 visible_a, mrc_vec4 visible_b,
                               mrc_vec4 recoil)
{
    const mrc_vec4 seen = mrc_vec4_add(mrc_vec4_add(visible_a, visible_b), recoil);
    return (mrc_event){visible_a, visible_b, mrc_vec4_sub(beams, seen)};
}
