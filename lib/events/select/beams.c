#include "events/select/beams.h"

mrc_beam_pair mrc_beam_pair_of(mrc_vec4 sum)
{
    const double x = sum.px / sum.e;
    const double y = sum.py / sum.e;
    const double difference = sum.pz / sqrt(1 - x * x - y * y);
    return (mrc_beam_pair){{(sum.e + difference) / 2, (sum.e - difference) / 2}, {x, y}};
}

mrc_vec4 mrc_chosen_beams(const mrc_selection *selection, mrc_vec4 of_file)
{
    const double angle = selection->crossing_angle;
    if (selection->sqrt_s > 0) {
        return mrc_beams_crossing(selection->sqrt_s / 2, selection->sqrt_s / 2, angle);
    }
    if (selection->beam_energy[0] > 0) {
        return mrc_beams_crossing(selection->beam_energy[0], selection->beam_energy[1], angle);
    }
    if (angle == 0 && !selection->head_on) {
        return of_file;
    }
    const mrc_beam_pair pair = mrc_beam_pair_of(of_file);
    return mrc_beams_crossing(pair.energy[0], pair.energy[1], angle);
}
