#include "events/select/balance.h"

#include <inttypes.h>
#include <stdlib.h>

/* A group starts with each run, and again after so many events. */
enum { events_between_groups = 4096 };

/* With fewer events than this, quantiles say nothing of a spread. */
enum { enough_events = 16 };

/* These measure any crossing angle to about 1 mrad, and more would only slow the reader. */
enum { most_events_for_drift = 250000 };

static const double highest_plausible_energy = 5e4;

typedef struct sorted {
    double values[mrc_balance_group];
    size_t count;
} sorted;

static void insert(sorted *list, double value)
{
    size_t i = list->count++;
    for (; i > 0 && list->values[i - 1] > value; i--) {
        list->values[i] = list->values[i - 1];
    }
    list->values[i] = value;
}

static double quantile(const sorted *list, double share)
{
    return list->values[lround(share * (double)(list->count - 1))];
}

static double spread(const sorted *list)
{
    return quantile(list, 0.75) - quantile(list, 0.25);
}

/* How the final states differ from the beams. */
typedef struct differences {
    sorted energy[2]; /* The logarithm of the ratio. */
    sorted lean[2];
} differences;

/* Whatever is left out of a record, such as its neutrinos, leaves a random transverse momentum. */
static bool holds_everything(const mrc_balance *balance, const differences *excess)
{
    const double largest_spread = 0.005;
    const double steepest_lean = 0.15;
    const double x = fabs(quantile(&excess->lean[0], 0.5));
    const double y = fabs(quantile(&excess->lean[1], 0.5));
    if (spread(&excess->lean[0]) > largest_spread || spread(&excess->lean[1]) > largest_spread ||
        fmax(x, y) > steepest_lean) {
        return false;
    }
    return balance->sum_count >= enough_events ||
           (balance->sums_with_invisibles > 0 && fmin(x, y) < mrc_least_beam_difference);
}

/* Radiation has no side that it prefers. */
static bool leans(const sorted *lean)
{
    return fabs(quantile(lean, 0.5)) > mrc_least_beam_difference + 2 * spread(lean);
}

/* Radiation that is not in the record lowers a beam's energy, but in most events by next to
 * nothing. So the highest energies crowd at the beam's own, within its spread. */
static bool has_other_energy(const sorted *excess)
{
    const double least = 2 * mrc_least_beam_difference;
    const double widest_beam = 0.01;
    if (quantile(excess, 0.5) > widest_beam + 3 * spread(excess)) {
        return true;
    }
    if (excess->count >= enough_events) {
        const double top = quantile(excess, 0.9);
        return fabs(top) > least + 8 * (top - quantile(excess, 0.7));
    }
    const double range = quantile(excess, 1) - quantile(excess, 0);
    return excess->count > 1 && fabs(quantile(excess, 0.5)) > least + 1000 * range;
}

/* Radiation draws a long tail below the beam's energy, and may take the median with it. */
static double beam_energy_among(const sorted *energy)
{
    const double median = quantile(energy, 0.5), top = quantile(energy, 0.9);
    return median - quantile(energy, 0.1) > 3 * (top - median) ? top : median;
}

static mrc_beam_pair beams_among(const mrc_beam_pair *pairs, size_t count)
{
    mrc_beam_pair beams;
    for (size_t side = 0; side < 2; side++) {
        sorted energy = {0};
        sorted lean = {0};
        for (size_t i = 0; i < count; i++) {
            insert(&energy, pairs[i].energy[side]);
            insert(&lean, pairs[i].lean[side]);
        }
        beams.energy[side] = beam_energy_among(&energy);
        beams.lean[side] = leans(&lean) ? quantile(&lean, 0.5) : 0;
    }
    return beams;
}

/* Whether √s was taken for the energy in the lab, or the other way round. That is a smaller error
 * than has_other_energy() looks for, but its size is known. */
static bool confuses_frames(const sorted *excess, double lean)
{
    const double gap = -log1p(-lean * lean) / 2, rounding = 2e-5;
    const double top = quantile(excess, 0.9);
    return gap > rounding && fabs(fabs(top) - gap) + 2 * (top - quantile(excess, 0.7)) < gap / 3;
}

static void judge_sums(mrc_balance *balance, mrc_input *input)
{
    differences excess = {0};
    for (size_t i = 0; i < balance->sum_count; i++) {
        const mrc_beam_pair *found = &balance->found[i];
        const mrc_beam_pair *stated = &balance->stated[i];
        for (size_t side = 0; side < 2; side++) {
            insert(&excess.energy[side], log(found->energy[side] / stated->energy[side]));
            insert(&excess.lean[side], found->lean[side] - stated->lean[side]);
        }
    }
    if (!holds_everything(balance, &excess)) {
        return;
    }
    // Without invisibles they may be reconstructed, and their resolution may hide the angle.
    balance->sums_show_angle |= balance->sums_with_invisibles > 0;
    const double lean = balance->stated[0].lean[0];
    const bool is_wrong = leans(&excess.lean[0]) || leans(&excess.lean[1]) ||
                          has_other_energy(&excess.energy[0]) ||
                          has_other_energy(&excess.energy[1]);
    if (is_wrong ||
        (confuses_frames(&excess.energy[0], lean) && confuses_frames(&excess.energy[1], lean))) {
        const mrc_beam_pair found = beams_among(balance->found, balance->sum_count);
        const mrc_beam_pair stated = beams_among(balance->stated, balance->sum_count);
        if (strcmp(mrc_beam_settings_for(stated).text, mrc_beam_settings_for(found).text) == 0) {
            return;
        }
        mrc_input_warn(input, mrc_topic_balance, balance->line,
                       "[beams] the final particles do not add up to the beams, in a way that "
                       "radiation cannot explain, so the masses are %s; the beams in use are those "
                       "of %-s, but the particles fit %-s%-s",
                       is_wrong ? "likely wrong" : "slightly off",
                       mrc_beam_settings_for(stated).text, mrc_beam_settings_for(found).text,
                       found.lean[0] == 0 && stated.lean[0] != 0 ? " {head_on}" : "");
    }
}

/* The settings that put such beams in place of those in use. */
static mrc_beam_settings settings_for(const mrc_balance *balance, mrc_vec4 beams)
{
    mrc_beam_settings settings = mrc_beam_settings_for(mrc_beam_pair_of(beams));
    const size_t used = strlen(settings.text);
    snprintf(settings.text + used, sizeof settings.text - used, "%s",
             balance->has_moving_columns ? " {columns=beam=}" : "");
    return settings;
}

static mrc_beam_settings scaled_settings(const mrc_balance *balance, double factor)
{
    const mrc_vec4 beams = balance->beams;
    return settings_for(
        balance, mrc_vec4_make(factor * beams.e, mrc_vec3_scale(factor, mrc_vec4_momentum(beams))));
}

static void conclude_group(mrc_balance *balance, mrc_input *input)
{
    const size_t half = balance->event_count / 2;
    const char *for_mev =
        balance->is_table && !input->is_of_arrays ? " For MeV, give {columns=unit=MeV}" : "";
    if (balance->beyond_beams > half && balance->has_scaled_beams) {
        mrc_input_warn(input, mrc_topic_units, balance->line,
                       "[beams] the visible energy is %g but the beams have %g GeV, since the unit "
                       "applies to their columns too; if those are in GeV, add %-s",
                       balance->visible_energy, balance->beam_energy,
                       scaled_settings(balance, 1e3).text);
    } else if (10 * balance->far_below_beams > 9 * balance->event_count) {
        mrc_input_warn(input, mrc_topic_units, balance->line,
                       "[beams] the beams have %g GeV, over 1000 times the visible energy; if that "
                       "number is in MeV, give %-s",
                       balance->beams.e, scaled_settings(balance, 1e-3).text);
    } else if (balance->beyond_beams > half) {
        mrc_input_warn(input, mrc_topic_units, balance->line,
                       "[beams] the visible energy is %g but the beams have %g GeV; are the "
                       "momenta in MeV, or is the collision energy wrong?%-s",
                       balance->visible_energy, balance->beam_energy, for_mev);
    } else if (balance->too_energetic > half) {
        mrc_input_warn(input, mrc_topic_units, balance->line,
                       "[beams] the collision has %g GeV; is the file in MeV?%-s",
                       balance->beam_energy, for_mev);
    } else if (balance->nothing_missing > half) {
        mrc_input_warn(input, mrc_topic_balance, balance->line,
                       "[columns] V_a, V_b and R add up to the beams, which leaves nothing "
                       "missing; R is what else was seen, so if %-s",
                       input->is_of_arrays
                           ? "recoil holds all that recoils against the pair, leave it out"
                       : balance->is_of_particles
                           ? "some rows are the missing momentum or unseen particles, drop them"
                           : "those columns hold all that recoils against the pair, leave them out "
                             "with {columns=r=}");
    } else if (balance->massless_missing > half && balance->event_count > 1) {
        mrc_input_warn(
            input, mrc_topic_balance, balance->line,
            "[columns] the missing momentum has no mass, as if its energy had been set to |p|, so "
            "the masses are likely wrong; %-s takes it from the beams instead",
            input->is_of_arrays ? "{sqrt_s} or {beams}, in place of missing," : "{columns=miss=}");
    } else if (balance->sum_count > 0) {
        judge_sums(balance, input);
    }
    // Wrong units explain all else.
    if (balance->beyond_beams > half) {
        balance->plausibility = (mrc_plausibility){0};
    }
    mrc_plausibility_conclude(&balance->plausibility, input, balance->line);
    balance->event_count = balance->beyond_beams = balance->too_energetic = 0;
    balance->massless_missing = balance->far_below_beams = 0;
    balance->nothing_missing = balance->sum_count = balance->sums_with_invisibles = 0;
}

static void note_energies(mrc_balance *balance, double visible, double beams)
{
    // Beam spread and resolution can add a little; nothing doubles the energy of most events.
    const bool is_beyond = isfinite(visible) && visible > 2 * beams;
    const bool is_too_energetic = beams > highest_plausible_energy;
    balance->beyond_beams += is_beyond ? 1 : 0;
    balance->too_energetic += is_too_energetic ? 1 : 0;
    // No collider has had less than about 300 MeV. Resolution may add a tenth to the visible
    // energy.
    balance->far_below_beams += beams > 300 && visible > 0 && 900 * visible < beams ? 1 : 0;
    if (is_beyond || is_too_energetic) {
        balance->visible_energy = visible;
        balance->beam_energy = beams;
    }
}

static bool is_sound(mrc_beam_pair pair)
{
    return pair.energy[0] > 0 && pair.energy[1] > 0 && isfinite(pair.energy[0] + pair.energy[1]);
}

static void note_sum(mrc_balance *balance, const mrc_record *record, const mrc_selector *selector)
{
    const mrc_final_state *state = &selector->final_state;
    const mrc_beam_pair found =
        mrc_beam_pair_of(mrc_vec4_sub(mrc_final_sum(state), record->beams.overlay));
    const mrc_beam_pair stated = mrc_beam_pair_of(selector->beams);
    if (is_sound(found) && is_sound(stated)) {
        balance->found[balance->sum_count] = found;
        balance->stated[balance->sum_count++] = stated;
        balance->sums_with_invisibles += state->invisible.e > 0 ? 1 : 0;
    }
}

static void note_in_group(mrc_balance *balance, const mrc_record *record,
                          const mrc_selector *selector)
{
    const mrc_final_state *state = &selector->final_state;
    const bool from_truth = selector->selection.missing == MRC_MISSING_TRUTH;
    const double beams =
        from_truth && !selector->is_row ? state->visible.e + state->invisible.e : selector->beams.e;
    // An event that is merely repeated is no further evidence.
    if (!(beams > 0 || record->systems.has_missing) ||
        state->visible.e == balance->last_visible_energy) {
        return;
    }
    balance->last_visible_energy = state->visible.e;
    balance->is_table = record->systems.row.header != NULL;
    balance->is_of_particles = record->particle_count > 0;
    balance->beams = selector->beams;
    const mrc_selection *selection = &selector->selection;
    balance->has_moving_columns = balance->is_table && record->beams.known &&
                                  (record->beams.sum.px != 0 || record->beams.sum.pz != 0);
    balance->has_scaled_beams = balance->is_table && !mrc_states_energy(selection) &&
                                selection->columns != NULL &&
                                strstr(selection->columns, "unit") != NULL;
    mrc_plausibility_note(&balance->plausibility, record, selector);
    balance->line = balance->event_count++ == 0 ? record->line : balance->line;
    if (beams > 0) {
        note_energies(balance, state->visible.e, beams);
    }
    if (record->systems.has_missing) {
        const mrc_vec4 missing = record->systems.event.missing;
        const double rounding = 1e-3;
        balance->massless_missing +=
            fabs(mrc_vec4_mass_squared(missing)) < rounding * missing.e * missing.e ? 1 : 0;
    } else if (selector->is_row) {
        const bool is_closed = record->systems.recoil.e > 0 &&
                               fabs(beams - state->visible.e) < mrc_least_beam_difference * beams;
        balance->nothing_missing += is_closed ? 1 : 0;
    } else if (!from_truth) {
        note_sum(balance, record, selector);
    }
}

/* A table may well have an energy for each row, as measured for each fill of the collider. */
static void check_constancy(mrc_balance *balance, mrc_input *input, const mrc_record *record,
                            const mrc_selector *selector)
{
    const mrc_vec4 beams = selector->beams;
    if (mrc_is_from_table(record) || selector->selection.missing == MRC_MISSING_TRUTH ||
        beams.e == 0) {
        return;
    }
    if (balance->first_line == 0) {
        balance->first_line = record->line;
        balance->first_beams = beams;
    }
    const mrc_vec4 change = mrc_vec4_sub(beams, balance->first_beams);
    if (fabs(change.e) + fabs(change.pz) > 1e-6 * beams.e) {
        mrc_input_warn(
            input, mrc_topic_varying_beams, record->line,
            "[beams] the beams vary between events (%.7g GeV in all here, %.7g at line %" PRIu64
            "), which no detector would know; each event's own are used, and may be those after "
            "radiation; give the nominal ones with {sqrt_s=GEV} or {beams=GEV:GEV}",
            beams.e, balance->first_beams.e, balance->first_line);
    }
}

/* It takes the events that fail the cuts too, since a cut may favour one side. */
static void note_drift(mrc_balance *balance, const mrc_record *record, const mrc_selector *selector)
{
    if (balance->sums_show_angle || record->systems.has_missing ||
        selector->selection.missing == MRC_MISSING_TRUTH ||
        balance->drift_count == most_events_for_drift) {
        return;
    }
    balance->drift_count++;
    balance->drift_line = balance->drift_line == 0 ? record->line : balance->drift_line;
    mrc_drift_add(&balance->drift, selector->beams, selector->final_state.visible,
                  selector->has_sides ? selector->sides : NULL, record->weight);
    if (selector->has_sides) {
        mrc_axial_drift_add(&balance->axial_drift, selector->beams, selector->final_state.visible,
                            selector->sides);
    }
}

/* Returns whether the events seem to be at rest, and so need no angle either. */
static bool judge_axial_drift(mrc_balance *balance, mrc_input *input)
{
    double rapidity = 0, error = 0;
    if (!mrc_axial_drift_contradicts(&balance->axial_drift, &rapidity, &error)) {
        return false;
    }
    const mrc_vec4 beams = balance->axial_drift.beams;
    const mrc_beam_pair stated = mrc_beam_pair_of(beams);
    const double mean = sqrt(stated.energy[0] * stated.energy[1]);
    const bool is_at_rest = fabs(rapidity) < 3 * error + 0.02;
    mrc_error words;
    mrc_error_set(&words, NULL, 0,
                  "[beams] the visible particles move as if the beams towards +z and -z had about "
                  "%.3g and %.3g GeV, not %.4g and %.4g, so the masses are likely wrong, unless "
                  "earlier cuts favoured one side; ",
                  mean * exp(rapidity), mean * exp(-rapidity), stated.energy[0], stated.energy[1]);
    if (is_at_rest) {
        mrc_error_append(
            &words, "if the momenta are in the collision's frame, state the beams with just %-s",
            settings_for(balance, mrc_beams_symmetric(sqrt(mrc_vec4_mass_squared(beams)))).text);
    } else {
        mrc_error_append(
            &words,
            "give the true energies as {beams=GEV:GEV}, and {crossing_angle=MRAD} if they cross");
    }
    mrc_input_warn_with(input, mrc_topic_axial_drift, balance->drift_line, &words);
    return is_at_rest;
}

void mrc_balance_conclude(mrc_balance *balance, mrc_input *input)
{
    conclude_group(balance, input);
    mrc_drift_warning warning;
    if (!balance->sums_show_angle && !judge_axial_drift(balance, input) &&
        mrc_drift_contradicts(&balance->drift, &warning)) {
        mrc_input_warn(input, mrc_topic_balance, balance->drift_line, "%-s%-s", warning.text,
                       input->is_of_arrays ? ", beside {sqrt_s} or two energies" : "");
    }
}

void mrc_balance_note(mrc_balance *balance, mrc_input *input, const mrc_record *record,
                      const mrc_selector *selector)
{
    if (record->run != balance->run) {
        conclude_group(balance, input);
        balance->run = record->run;
        balance->events_in_run = 0;
        balance->first_line = 0;
    }
    check_constancy(balance, input, record, selector);
    note_drift(balance, record, selector);
    const uint64_t place = balance->events_in_run++ % events_between_groups;
    if (place < mrc_balance_group) {
        note_in_group(balance, record, selector);
    }
    if (place + 1 == mrc_balance_group) {
        conclude_group(balance, input);
    }
}
