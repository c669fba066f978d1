#include "fit/beams.h"

#include "events/select/beams.h"
#include "support/array.h"

/* Relative to the energy. It allows for a CSV file that was rounded to the MeV. */
static const double tolerance = 1e-4;

/* Beams that vary do so within a few events; beams that change after these are another run's. */
enum { steady_events = 20, most_events_for_advice = 100000 };

typedef struct mrc_seen_beams {
    size_t count;
    double energy[2][most_events_for_advice], mrad[2][most_events_for_advice];
} seen_beams;

mrc_vec4 mrc_fit_beams_of(const mrc_entry *entry)
{
    const mrc_event *event = &entry->event;
    return mrc_vec4_add(mrc_vec4_add(event->visible_a, event->visible_b),
                        mrc_vec4_add(event->missing, entry->recoil));
}

static double mrad_of(double lean)
{
    return 2000 * asin(lean);
}

/* The acceptance is the same all around z, so the plane in which the beams cross does not matter.
 */
static double crossing_angle_of(mrc_beam_pair pair)
{
    const double lean = hypot(pair.lean[0], pair.lean[1]);
    return lean > tolerance / 2 ? 2 * asin(lean) : 0;
}

typedef struct description {
    char text[96];
} description;

static description describe(mrc_vec4 sum)
{
    const mrc_beam_pair pair = mrc_beam_pair_of(sum);
    const double angle = crossing_angle_of(pair);
    description words;
    const int used = snprintf(words.text, sizeof words.text, "%.6g and %.6g GeV, head-on",
                              pair.energy[0], pair.energy[1]);
    if (angle != 0) {
        const size_t kept = (size_t)used - strlen("head-on");
        snprintf(words.text + kept, sizeof words.text - kept, "crossing at %.4g mrad%s",
                 1000 * angle, pair.lean[0] < -tolerance ? " towards -x" : "");
    }
    return words;
}

/* The median, which neither radiation nor a spread moves, to the digits that are known. */
static double typical(double *values, size_t count, double finest_step)
{
    mrc_sort(values, count);
    const double error = (values[3 * count / 4] - values[count / 4]) / sqrt((double)count);
    const double step = fmax(pow(10, ceil(log10(3 * error))), finest_step);
    return step * round(values[count / 2] / step) + 0.0; // Never −0.
}

bool mrc_fit_beams_check(const mrc_fit_beams *beams, mrc_error *error)
{
    seen_beams *seen = beams->seen;
    if (!beams->differ || error == NULL) {
        return !beams->differ;
    }
    *error = beams->fault;
    if (seen != NULL && seen->count > 0) {
        const size_t count = seen->count;
        mrc_error_append(
            error,
            "; %sgive the nominal ones, which seem to be {beams=%.8g:%.8g} {crossing_angle=%.8g}, "
            "and {isr} or {beam_spread} for what makes them vary; of a table, leave out the "
            "columns of p_miss",
            fabs(typical(seen->mrad[1], count, 0.1)) > 1
                ? "turn the events about z until the beams cross in the x-z plane, "
                : "",
            typical(seen->energy[0], count, 1e-4), typical(seen->energy[1], count, 1e-4),
            typical(seen->mrad[0], count, 0.1));
    }
    return false;
}

static void find_fault(mrc_fit_beams *beams, const mrc_entry *entry, const char *source)
{
    beams->differ = true;
    if (beams->events < steady_events) {
        beams->seen = calloc(1, sizeof *beams->seen);
        mrc_error_set(&beams->fault, source, entry->line,
                      "[beams] the beams vary between events, which no detector would know");
    } else {
        mrc_error_set(
            &beams->fault, source, entry->line,
            "[beams] the beams have %s, but those before have %s; the fit simulates one pair of "
            "beams, so fit each run by itself",
            describe(mrc_fit_beams_of(entry)).text, describe(beams->sum).text);
    }
}

/* Returns whether it wants more. */
static bool keep_for_advice(seen_beams *seen, mrc_vec4 sum)
{
    if (seen == NULL || seen->count == most_events_for_advice) {
        return false;
    }
    const mrc_beam_pair pair = mrc_beam_pair_of(sum);
    for (size_t i = 0; i < 2; i++) {
        seen->energy[i][seen->count] = pair.energy[i];
        seen->mrad[i][seen->count] = mrad_of(pair.lean[i]);
    }
    seen->count += isfinite(pair.energy[0]) ? 1 : 0;
    return true;
}

bool mrc_fit_beams_add(mrc_fit_beams *beams, const mrc_entry *entry, const char *source,
                       mrc_error *error)
{
    const mrc_vec4 sum = mrc_fit_beams_of(entry);
    if (beams->events == 0 && !beams->differ) {
        beams->sum = sum;
    }
    const mrc_vec4 change = mrc_vec4_sub(sum, beams->sum);
    if (!beams->differ &&
        !(fabs(change.e) + fabs(change.pz) + hypot(change.px, change.py) < tolerance * sum.e)) {
        find_fault(beams, entry, source);
    }
    if (beams->differ) {
        return keep_for_advice(beams->seen, sum) || mrc_fit_beams_check(beams, error);
    }
    beams->events++;
    return true;
}

void mrc_fit_beams_apply(const mrc_fit_beams *beams, mrc_process *process, mrc_reporter reporter)
{
    const mrc_beam_pair pair = mrc_beam_pair_of(beams->sum);
    process->beam_energy[0] = pair.energy[0];
    process->beam_energy[1] = pair.energy[1];
    process->crossing_angle = crossing_angle_of(pair);
    mrc_note(reporter, "simulating templates for beams of %s", describe(beams->sum).text);
}

void mrc_fit_beams_free(mrc_fit_beams *beams)
{
    free(beams->seen);
}
