/* Both masses: from the tip of the pile-up, step by step until the simulation matches the events.
 */
#include "analysis/pile_up.h"
#include "fit/beams.h"
#include "fit/pair/step.h"

#include "geometry/arithmetic.h"
#include "simulate/process.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <mrc/fit_pair.h>
#include <mrc/mrc.h>

static const char name[] = "the two-mass fit";
enum { least_events = 200, degrees_of_freedom = mrc_feature_count - mrc_parameter_count };

typedef struct job {
    const mrc_entry *entries;
    size_t count;
    mrc_process process;
    uint64_t seed;
    mrc_ear ear;
    mrc_pair_probe probe;
    double largest_weight; /* The weights may be in any unit, so they are measured against it. */
} job;

mrc_pair_options mrc_pair_options_default(void)
{
    mrc_pair_options options = {mrc_process_default(MRC_PROCESS_PAIR), mrc_selection_default(),
                                .seed = 1};
    options.process.m_visible = NAN;
    return options;
}

static bool counts(const mrc_entry *entry)
{
    return isfinite(entry->weight) && entry->weight != 0;
}

static bool is_usable(const job *fit, const mrc_entry *entry)
{
    return counts(entry) && mrc_gate_passes(fit->probe.gate, entry) &&
           mrc_masses_from_event(entry->event, 0).status == MRC_OK;
}

static bool check_number(double events, mrc_error *error)
{
    return events >= least_events - 0.5 ||
           mrc_error_set(error, name, 0,
                         "too few events: there are in effect %.0f, and a fit needs %d", events,
                         least_events);
}

static bool find_beams(job *fit, mrc_error *error)
{
    mrc_fit_beams beams = {0};
    bool is_sound = true;
    for (const mrc_entry *entry = fit->entries; is_sound && entry < fit->entries + fit->count;
         entry++) {
        if (is_usable(fit, entry)) {
            fit->largest_weight = fmax(fit->largest_weight, fabs(entry->weight));
            is_sound = mrc_fit_beams_add(&beams, entry, name, error);
        }
    }
    is_sound = mrc_fit_beams_check(&beams, error) && check_number((double)beams.events, error);
    if (is_sound) {
        mrc_fit_beams_apply(&beams, &fit->process, fit->ear);
    }
    mrc_fit_beams_free(&beams);
    return is_sound;
}

/* The median. A muon's mass, or the little that rounding gives a massless V, counts as none. */
static double typical_visible_mass(const job *fit)
{
    enum { most = 2000 };
    const double heaviest_lepton = 0.12;
    double masses[most];
    size_t count = 0;
    for (size_t i = 0; i < fit->count && count < most; i++) {
        const mrc_event *event = &fit->entries[i].event;
        if (is_usable(fit, &fit->entries[i])) {
            masses[count++] = root_or_zero(mrc_vec4_mass_squared(event->visible_a));
            masses[count++] = root_or_zero(mrc_vec4_mass_squared(event->visible_b));
        }
    }
    const double median = gsl_stats_median(masses, 1, count);
    return median > fmax(heaviest_lepton, 2e-3 * mrc_process_sqrt_s(&fit->process)) ? median : 0;
}

/* A light pair takes up few cells, so the pile is made again around its tip. */
static bool guess_from_tip(job *fit, mrc_error *error)
{
    const double half_energy = mrc_process_sqrt_s(&fit->process) / 2;
    mrc_mass_pair tip = {.m_parent = half_energy};
    for (int pass = 0; pass < 2; pass++) {
        const double high = fmin(half_energy, 2 * tip.m_parent);
        mrc_pile_up *pile = mrc_pile_up_new(high, high);
        if (pile == NULL) {
            return mrc_error_set(error, name, 0, "the events' regions do not overlap");
        }
        for (size_t i = 0; i < fit->count && pile->event_count < mrc_pile_capacity; i++) {
            if (is_usable(fit, &fit->entries[i])) {
                const mrc_disc disc = mrc_construction_from_event(fit->entries[i].event, 0).disc;
                mrc_pile_up_add(pile, &disc);
            }
        }
        tip = mrc_pile_up_tip(pile);
        mrc_pile_up_free(pile);
    }
    fit->probe.m_parent = tip.m_parent;
    fit->probe.m_invisible = tip.m_invisible;
    fit->probe.unit = fmin(half_energy, 3 * tip.m_parent) / 120;
    return tip.status == MRC_OK ||
           mrc_error_set(error, name, 0, "the events' regions do not overlap");
}

/* The simulation needs room on both sides of the guess. */
static void keep_possible(job *fit)
{
    mrc_pair_probe *probe = &fit->probe;
    const double heaviest = mrc_process_sqrt_s(&fit->process) / 2 - 0.2 * probe->unit;
    probe->m_parent = clamp(probe->m_parent, probe->m_visible + 2 * probe->unit, heaviest);
    probe->m_invisible =
        fmax(0, fmin(probe->m_invisible, probe->m_parent - probe->m_visible - probe->unit));
}

static mrc_feature_sums measure(const job *fit)
{
    mrc_feature_sums sums = {0};
    for (const mrc_entry *entry = fit->entries; entry < fit->entries + fit->count; entry++) {
        if (counts(entry) && mrc_pair_takes(&fit->probe, entry)) {
            mrc_features_add(&sums, &fit->probe, entry->event, entry->weight / fit->largest_weight);
        }
    }
    return sums;
}

/* The slopes hold only nearby, so a long move is cut short. Returns whether it was whole. */
static bool take_step(mrc_pair_probe *probe, const mrc_pair_step *step)
{
    const double longest[] = {2 * probe->unit,
                              4 * probe->unit * fmax(probe->m_invisible, 40 * probe->unit)};
    const double excess =
        fmax(1, fmax(fabs(step->move[0]) / longest[0], fabs(step->move[1]) / longest[1]));
    probe->m_parent += step->move[mrc_parent] / excess;
    probe->m_invisible = root_or_zero(probe->m_invisible * probe->m_invisible +
                                      step->move[mrc_invisible_squared] / excess);
    return excess == 1;
}

static mrc_pair_fit result_of(const job *fit, const mrc_pair_step *step,
                              const mrc_feature_sums *seen)
{
    const mrc_pair_probe *probe = &fit->probe;
    const double square =
        probe->m_invisible * probe->m_invisible + step->move[mrc_invisible_squared];
    const double square_error = step->error[mrc_invisible_squared];
    const double m_invisible = root_or_zero(square);
    const double scale = fit->largest_weight;
    return (mrc_pair_fit){
        .m_parent = probe->m_parent + step->move[mrc_parent],
        .m_parent_error = step->error[mrc_parent],
        .m_invisible = m_invisible,
        .m_invisible_error = square > 2 * square_error
                                 ? square_error / (2 * m_invisible)
                                 : sqrt(fmax(square, 0) + square_error) - m_invisible,
        .m_invisible_squared = square,
        .m_invisible_squared_error = square_error,
        .correlation = step->correlation,
        .chi_squared = step->chi_squared,
        .degrees_of_freedom = degrees_of_freedom,
        .events = {seen->events, scale * seen->weight[0], scale * scale * seen->weight[1]},
    };
}

/* Rough rounds, with a small simulation, come near; then full ones must move by little. */
static bool settle(job *fit, mrc_pair_fit *result, mrc_error *error)
{
    enum { least_rough_rounds = 2, most_rough_rounds = 16, most_full_rounds = 5 };
    const double rough_events = 3000, simulated_per_event = 8, most_trials = 8e6;
    double efficiency = 0.5;
    bool is_near = false;
    for (int round = 0, full_rounds = 0; full_rounds < most_full_rounds; round++) {
        keep_possible(fit);
        mrc_pair_choose_scales(&fit->probe, fit->entries, fit->count);
        const mrc_feature_sums seen = measure(fit);
        const double events = mrc_features_effective_events(&seen);
        const bool is_full =
            full_rounds > 0 || round >= (is_near ? least_rough_rounds : most_rough_rounds);
        const double wanted = is_full ? simulated_per_event * fmax(events, 2000) : rough_events;
        const mrc_sampling sampling = {.count = (uint64_t)fmin(wanted / efficiency, most_trials),
                                       .seed = fit->seed};
        mrc_pair_step step;
        if (!check_number(events, error) ||
            !mrc_pair_step_from(&fit->probe, &seen, fit->process, sampling, &step, error)) {
            return false;
        }
        *result = result_of(fit, &step, &seen);
        const bool is_short =
            fabs(step.move[0]) < 4 * step.error[0] && fabs(step.move[1]) < 4 * step.error[1];
        const bool is_below_0 = fit->probe.m_invisible == 0 && result->m_invisible_squared < 0;
        if (is_full && (is_short || (is_below_0 && full_rounds > 0))) {
            return true;
        }
        is_near = take_step(&fit->probe, &step) || is_short || is_below_0;
        efficiency = fmax(step.efficiency, 1e-4);
        full_rounds += is_full;
    }
    return mrc_error_set(
        error, name, 0,
        "it did not settle, and was last at m_P = %.4g and m_I = %.4g GeV; it assumes "
        "one kind of parent below the beams' energy, a decay to two bodies, and no "
        "background; see --isr, --resolution and --model",
        fit->probe.m_parent, fit->probe.m_invisible);
}

static void warn_if_poor(const mrc_pair_fit *result, mrc_ear ear)
{
    const double least_chance = 0.005;
    if (result->chi_squared > gsl_cdf_chisq_Qinv(least_chance, degrees_of_freedom) ||
        result->m_invisible_squared < -4 * result->m_invisible_squared_error) {
        mrc_warn(
            ear,
            "the simulation does not describe these events (chi-squared %.0f for %d, m_I^2 = "
            "%.3g +- %.2g GeV^2), so the masses may be off by more than their errors; it has no "
            "background, and see --cut, --isr, --fsr, --resolution, --beam-spread and --model",
            result->chi_squared, degrees_of_freedom, result->m_invisible_squared,
            result->m_invisible_squared_error);
    }
}

static bool prepare(job *fit, mrc_error *error)
{
    mrc_process *process = &fit->process;
    if (process->kind != MRC_PROCESS_PAIR && process->kind != MRC_PROCESS_SMUON) {
        return mrc_error_set(error, name, 0, "the process must be a pair or smuons");
    }
    if (!find_beams(fit, error) || !guess_from_tip(fit, error)) {
        return false;
    }
    size_t rejected = 0;
    for (size_t i = 0; i < fit->count; i++) {
        rejected += fit->entries[i].verdict == MRC_REJECTED_EARLIER ? 1 : 0;
    }
    mrc_gate_warn_of_rejected(fit->probe.gate, rejected, fit->ear);
    if (process->kind == MRC_PROCESS_PAIR) {
        mrc_note(fit->ear,
                 "P is taken to have no width; one would shift the masses by a part of itself, "
                 "so for smuons see --model");
    }
    if (process->kind == MRC_PROCESS_SMUON) {
        process->m_visible = 0;
    } else if (isnan(process->m_visible)) {
        process->m_visible = typical_visible_mass(fit);
        mrc_note(fit->ear, "V is taken to have a mass of %.4g GeV", process->m_visible);
    }
    fit->probe.m_visible = process->m_visible;
    return true;
}

bool mrc_fit_pair(const mrc_entry *entries, size_t count, mrc_pair_options options,
                  mrc_pair_fit *result, mrc_error *error)
{
    if (entries == NULL) {
        return check_number(0, error);
    }
    mrc_gate gate;
    job fit = {entries,
               count,
               options.process,
               options.seed,
               {options.listen, options.context},
               .probe = {.gate = &gate}};
    mrc_pair_fit found;
    const bool is_found = mrc_gate_init(&gate, options.selection, name, error) &&
                          prepare(&fit, error) && settle(&fit, &found, error);
    mrc_gate_free(&gate);
    if (is_found) {
        warn_if_poor(&found, fit.ear);
        *result = found;
    }
    return is_found;
}
