#include "events/select/beams.h"

mrc_beam_pair mrc_beam_pair_of(mrc_vec4 sum)
{
    const double x = sum.px / sum.e;
    const double y = sum.py / sum.e;
    const double difference = sum.pz / sqrt(1 - x * x - y * y);
    return (mrc_beam_pair){{(sum.e + difference) / 2, (sum.e - difference) / 2}, {x, y}};
}

/* Of half the crossing angle. */
static double cosine_of(mrc_beam_pair pair)
{
    return sqrt(1 - pair.lean[0] * pair.lean[0] - pair.lean[1] * pair.lean[1]);
}

mrc_vec4 mrc_chosen_beams(const mrc_selection *selection, const mrc_record *record)
{
    const double angle = selection->crossing_angle;
    if (selection->sqrt_s > 0) {
        const double energy = mrc_equal_beam_energy(selection->sqrt_s, angle);
        return mrc_beams_crossing(energy, energy, angle);
    }
    if (selection->beam_energy[0] > 0) {
        return mrc_beams_crossing(selection->beam_energy[0], selection->beam_energy[1], angle);
    }
    const mrc_vec4 of_file = record->beams.sum;
    if (angle == 0 && !selection->head_on) {
        return of_file;
    }
    const mrc_beam_pair pair = mrc_beam_pair_of(of_file);
    const bool states_sqrt_s = mrc_is_from_table(record) && !record->beams.has_lab_energies;
    const double scale = states_sqrt_s ? cosine_of(pair) / cos(angle / 2) : 1;
    return mrc_beams_crossing(scale * pair.energy[0], scale * pair.energy[1], angle);
}

mrc_beam_settings mrc_beam_settings_for(mrc_beam_pair pair)
{
    const double least = mrc_least_beam_difference;
    const double total = pair.energy[0] + pair.energy[1];
    const bool crosses = fabs(pair.lean[0]) > least;
    // The usual angles set √s and the energy in the lab apart only in the fifth digit.
    const int digits = crosses ? 6 : 5;
    char energy[64];
    if (fabs(pair.energy[0] - pair.energy[1]) < 4 * least * total) {
        snprintf(energy, sizeof energy, "{sqrt_s=%.*g}", digits, total * cosine_of(pair));
    } else {
        snprintf(energy, sizeof energy, "{beams=%.5g:%.5g}", pair.energy[0], pair.energy[1]);
    }
    char angle[40] = "";
    if (crosses) {
        snprintf(angle, sizeof angle, " {crossing_angle=%.3g}", 2000 * asin(pair.lean[0]));
    }
    mrc_beam_settings settings;
    snprintf(settings.text, sizeof settings.text, "%s%s%s", energy, angle,
             fabs(pair.lean[1]) > least
                 ? ", and a motion along y, which no setting states: rotate the events about z"
                 : "");
    return settings;
}
