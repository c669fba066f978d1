/* Both masses: which events are fitted, and what the simulation takes from them. */
#include "fit/beams.h"
#include "fit/pair/models.h"
#include "geometry/arithmetic.h"
#include "simulate/physics/model.h"
#include "simulate/process.h"
#include "support/array.h"

#include <mrc/frame.h>

enum { least_events = 50 };

typedef struct job {
    const mrc_entry *entries;
    size_t count;
    mrc_gate gate;
    mrc_process process;
    mrc_reporter reporter;

    size_t usable;
    double largest_weight; /* The weights may be in any unit, so they are measured against it. */
    mrc_pair_sample sample;
    mrc_count fitted;
    bool has_recoil;
} job;

mrc_pair_options mrc_pair_options_default(void)
{
    mrc_pair_options options = {mrc_process_default(MRC_PROCESS_PAIR), mrc_selection_default(),
                                .seed = 1};
    options.process.m_visible = NAN;
    return options;
}

static bool is_usable(const job *fit, const mrc_entry *entry)
{
    return isfinite(entry->weight) && entry->weight != 0 && mrc_gate_passes(&fit->gate, entry) &&
           mrc_frame_from_event(entry->event).status == MRC_OK;
}

static bool check_number(double events, mrc_error *error)
{
    return events >= least_events - 0.5 ||
           mrc_error_set(
               error, mrc_pair_fit_name, 0,
               "[statistics] too few events: there are in effect %.0f, and a fit needs %d", events,
               least_events);
}

static bool find_beams(job *fit, mrc_error *error)
{
    mrc_fit_beams beams = {0};
    size_t rejected = 0;
    bool is_sound = true;
    for (const mrc_entry *entry = fit->entries; is_sound && entry < fit->entries + fit->count;
         entry++) {
        rejected += entry->verdict == MRC_REJECTED_EARLIER ? 1 : 0;
        if (is_usable(fit, entry)) {
            fit->usable++;
            fit->largest_weight = fmax(fit->largest_weight, fabs(entry->weight));
            is_sound = mrc_fit_beams_add(&beams, entry, mrc_pair_fit_name, error);
        }
    }
    is_sound = mrc_fit_beams_check(&beams, error) && check_number((double)fit->usable, error);
    if (is_sound) {
        mrc_fit_beams_apply(&beams, &fit->process, fit->reporter);
        mrc_gate_warn_of_rejected(&fit->gate, rejected, fit->reporter);
    }
    mrc_fit_beams_free(&beams);
    return is_sound;
}

/* The median. The little that rounding or photons add to a lepton's mass counts as none. */
static double typical_visible_mass(const job *fit)
{
    enum { most = 2000 };
    double squares[most] = {0};
    size_t count = 0;
    for (size_t i = 0; i < fit->count && count < most; i++) {
        if (is_usable(fit, &fit->entries[i])) {
            squares[count++] = mrc_vec4_mass_squared(fit->entries[i].event.visible_a);
            squares[count++] = mrc_vec4_mass_squared(fit->entries[i].event.visible_b);
        }
    }
    mrc_sort(squares, count);
    const double low = root_or_zero(squares[count / 10]), median = root_or_zero(squares[count / 2]);
    const bool is_sharp = low > 0.95 * median;
    if (median > fmax(1.1 * mrc_m_muon, is_sharp ? 0 : 2e-3 * mrc_process_sqrt_s(&fit->process))) {
        return median;
    }
    return low > 0.9 * mrc_m_muon ? mrc_m_muon : 0;
}

static void choose_visible_mass(job *fit)
{
    mrc_process *process = &fit->process;
    if (process->kind == MRC_PROCESS_SMUON) {
        process->m_visible = 0;
        return;
    }
    mrc_note(fit->reporter, "P is taken to have no width; one would shift the masses by a part of "
                            "itself, so for smuons see {model=smuon}");
    if (isnan(process->m_visible)) {
        process->m_visible = typical_visible_mass(fit);
        mrc_note(fit->reporter, "V is taken to have a mass of %.4g GeV", process->m_visible);
    }
}

static bool collect_events(job *fit, mrc_error *error)
{
    mrc_pair_sample *sample = &fit->sample;
    if ((sample->events = calloc(fit->usable + 1, sizeof *sample->events)) == NULL) {
        return mrc_error_set(error, mrc_pair_fit_name, 0, "[system] out of memory");
    }
    size_t with_recoil = 0;
    for (const mrc_entry *entry = fit->entries; entry < fit->entries + fit->count; entry++) {
        mrc_pair_event *event = &sample->events[sample->count];
        if (is_usable(fit, entry) && mrc_pair_event_from(entry, &fit->gate, &fit->process, event)) {
            sample->count++;
            event->weight /= fit->largest_weight;
            with_recoil += entry->recoil.e > 0 ? 1 : 0;
            fit->fitted.events++;
            fit->fitted.weight += entry->weight;
            fit->fitted.weight_squared += entry->weight * entry->weight;
        }
    }
    fit->has_recoil = with_recoil > sample->count / 100;
    const size_t left_out = fit->usable - sample->count;
    if (left_out > 0 && mrc_pair_has_leptons(&fit->process)) {
        mrc_note(fit->reporter, "%zu events with a lepton below 1 GeV are left out", left_out);
    } else if (left_out > 0) {
        (left_out > fit->usable / 5 ? mrc_warn : mrc_note)(
            fit->reporter,
            "[model] %zu of %zu events are left out, since the mass of a V is far from %.4g GeV",
            left_out, fit->usable, fit->process.m_visible);
    }
    return check_number(mrc_pair_effective_events(sample), error);
}

/* With one seed for all, every sample would be compared with the same noise, and that would be a
 * bias. So the events have a say, through a sum that neither order nor rounding changes. */
static uint64_t seed_for(const mrc_pair_sample *sample, uint64_t seed)
{
    double sum = 0;
    for (size_t i = 0; i < sample->count; i++) {
        sum += sample->events[i].acollinearity;
    }
    int exponent = 0;
    return seed ^ (uint64_t)ldexp(frexp(sum, &exponent), 16) << 40;
}

static void add_invisible_mass(mrc_pair_fit *fit)
{
    const double square = fit->m_invisible_squared, error = fit->m_invisible_squared_error;
    fit->m_invisible = root_or_zero(square);
    fit->m_invisible_error = square > 2 * error ? error / (2 * fit->m_invisible)
                                                : sqrt(fmax(square, 0) + error) - fit->m_invisible;
}

static bool run(job *fit, uint64_t seed, mrc_pair_fit *result, mrc_error *error)
{
    if (fit->process.kind != MRC_PROCESS_PAIR && fit->process.kind != MRC_PROCESS_SMUON) {
        return mrc_error_set(error, mrc_pair_fit_name, 0,
                             "[setting] the process must be a pair or smuons");
    }
    if (!find_beams(fit, error)) {
        return false;
    }
    choose_visible_mass(fit);
    // Any masses will do to find what is wrong with the rest.
    fit->process.m_parent = 0.499 * mrc_process_sqrt_s(&fit->process);
    fit->process.m_invisible = 0;
    const char *problem = mrc_process_problem(&fit->process);
    if (problem != NULL) {
        return mrc_error_set(error, mrc_pair_fit_name, 0, "[setting] %-s", problem);
    }
    if (!collect_events(fit, error)) {
        return false;
    }
    const mrc_pair_data data = {fit->sample, &fit->gate, seed_for(&fit->sample, seed)};
    if (!mrc_pair_fit_models(&data, fit->process, fit->has_recoil, fit->reporter, result, error)) {
        return false;
    }
    add_invisible_mass(result);
    result->events = fit->fitted;
    return true;
}

bool mrc_fit_pair(const mrc_entry *entries, size_t count, mrc_pair_options options,
                  mrc_pair_fit *result, mrc_error *error)
{
    if (entries == NULL) {
        return check_number(0, error);
    }
    job fit = {entries, count, .process = options.process,
               .reporter = {options.listen, options.context}};
    const bool is_found = mrc_gate_init(&fit.gate, options.selection, mrc_pair_fit_name, error) &&
                          run(&fit, options.seed, result, error);
    mrc_gate_free(&fit.gate);
    free(fit.sample.events);
    return is_found;
}
