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

mrc_beam_flags mrc_beam_flags_for(mrc_beam_pair pair)
{
    const double least = mrc_least_beam_difference;
    const double total = pair.energy[0] + pair.energy[1];
    char energy[64];
    if (fabs(pair.energy[0] - pair.energy[1]) < 4 * least * total) {
        snprintf(energy, sizeof energy, "--sqrt-s %.5g", total);
    } else {
        snprintf(energy, sizeof energy, "--beams %.5g:%.5g", pair.energy[0], pair.energy[1]);
    }
    char angle[40] = "";
    if (fabs(pair.lean[0]) > least) {
        snprintf(angle, sizeof angle, " --crossing-angle %.3g", 2000 * asin(pair.lean[0]));
    }
    mrc_beam_flags flags;
    snprintf(flags.text, sizeof flags.text, "%s%s%s", energy, angle,
             fabs(pair.lean[1]) > least
                 ? ", and a motion along y, which no flag states: rotate the events about z"
                 : "");
    return flags;
}
