/* Both masses: which events are fitted, and what the simulation takes from them. */
#include "dataset/count.h"
#include "fit/beams.h"
#include "fit/intake.h"
#include "fit/pair/models.h"
#include "geometry/arithmetic.h"
#include "simulate/physics/model.h"
#include "simulate/process.h"
#include "support/array.h"

#include <mrc/frame.h>

enum { least_events = 50 };

struct mrc_two_mass_fit {
    mrc_pair_options options; /* The acceptance has taken over its selection. */
    mrc_acceptance acceptance;
    mrc_fit_beams beams;
    const char *source; /* What errors blame for the next events. */
    mrc_entry *entries; /* Those that pass. */
    size_t count, capacity, rejected_earlier;
};

/* One run. */
typedef struct job {
    const mrc_entry *entries;
    size_t count;
    const mrc_acceptance *acceptance;
    mrc_process process;
    mrc_reporter reporter;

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

mrc_two_mass_fit *mrc_two_mass_fit_new(mrc_pair_options options, mrc_error *error)
{
    if (options.process.kind != MRC_PROCESS_PAIR && options.process.kind != MRC_PROCESS_SMUON) {
        mrc_error_set(error, mrc_pair_fit_name, 0,
                      "[setting] the process must be a pair or smuons");
        return NULL;
    }
    mrc_two_mass_fit *fit = calloc(1, sizeof *fit);
    if (fit == NULL) {
        mrc_error_set(error, mrc_pair_fit_name, 0, "[system] out of memory");
        return NULL;
    }
    fit->options = options;
    fit->source = mrc_pair_fit_name;
    if (!mrc_acceptance_init(&fit->acceptance, options.selection, mrc_pair_fit_name, error)) {
        mrc_two_mass_fit_free(fit);
        return NULL;
    }
    return fit;
}

void mrc_two_mass_fit_free(mrc_two_mass_fit *fit)
{
    if (fit != NULL) {
        mrc_acceptance_free(&fit->acceptance);
        mrc_fit_beams_free(&fit->beams);
        free(fit->entries);
        free(fit);
    }
}

bool mrc_two_mass_fit_add(mrc_two_mass_fit *fit, const mrc_entry *entry, mrc_error *error)
{
    fit->rejected_earlier += entry->verdict == MRC_REJECTED_EARLIER ? 1 : 0;
    if (!isfinite(entry->weight) || entry->weight == 0 ||
        !mrc_acceptance_passes(&fit->acceptance, entry) ||
        mrc_frame_from_event(entry->event).status != MRC_OK) {
        return true;
    }
    mrc_entry *entries =
        mrc_array_reserve(fit->entries, &fit->capacity, fit->count + 1, sizeof *entry);
    if (entries == NULL) {
        return mrc_error_set(error, mrc_pair_fit_name, 0, "[system] out of memory");
    }
    fit->entries = entries;
    entries[fit->count++] = *entry;
    return mrc_fit_beams_add(&fit->beams, entry, fit->source, error);
}

static bool add(void *fit, const mrc_entry *entry, mrc_error *error)
{
    return mrc_two_mass_fit_add(fit, entry, error);
}

static double *weight_of(void *self, size_t index)
{
    mrc_two_mass_fit *fit = self;
    return index < fit->count ? &fit->entries[index].weight : NULL;
}

bool mrc_two_mass_fit_add_dataset(mrc_two_mass_fit *fit, mrc_dataset *dataset, mrc_error *error)
{
    const mrc_intake intake = {fit, add, weight_of, fit->count, &fit->source};
    return mrc_intake_read(intake, dataset, error);
}

static bool check_number(double events, mrc_error *error)
{
    return events >= least_events - 0.5 ||
           mrc_error_set(
               error, mrc_pair_fit_name, 0,
               "[statistics] too few events: there are in effect %.0f, and a fit needs %d", events,
               least_events);
}

/* The median. The little that rounding or photons add to a lepton's mass counts as none. */
static double typical_visible_mass(const job *fit)
{
    enum { most = 2000 };
    double squares[most] = {0};
    size_t count = 0;
    for (size_t i = 0; i < fit->count && count < most; i++) {
        squares[count++] = mrc_vec4_mass_squared(fit->entries[i].event.visible_a);
        squares[count++] = mrc_vec4_mass_squared(fit->entries[i].event.visible_b);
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
    if ((sample->events = calloc(fit->count + 1, sizeof *sample->events)) == NULL) {
        return mrc_error_set(error, mrc_pair_fit_name, 0, "[system] out of memory");
    }
    // The weights may be in any unit, so they are measured against the largest.
    double largest_weight = 0;
    for (size_t i = 0; i < fit->count; i++) {
        largest_weight = fmax(largest_weight, fabs(fit->entries[i].weight));
    }
    size_t with_recoil = 0;
    for (const mrc_entry *entry = fit->entries; entry < fit->entries + fit->count; entry++) {
        mrc_pair_event *event = &sample->events[sample->count];
        if (mrc_pair_event_from(entry, fit->acceptance, &fit->process, event)) {
            sample->count++;
            event->weight /= largest_weight;
            with_recoil += entry->recoil.e > 0 ? 1 : 0;
            mrc_count_add(&fit->fitted, entry->weight);
        }
    }
    fit->has_recoil = with_recoil > sample->count / 100;
    const size_t left_out = fit->count - sample->count;
    if (left_out > 0 && mrc_pair_has_leptons(&fit->process)) {
        mrc_note(fit->reporter, "%zu events with a lepton below 1 GeV are left out", left_out);
    } else if (left_out > 0) {
        (left_out > fit->count / 5 ? mrc_warn : mrc_note)(
            fit->reporter,
            "[model] %zu of %zu events are left out, since the mass of a V is far from %.4g GeV",
            left_out, fit->count, fit->process.m_visible);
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
    const mrc_pair_data data = {fit->sample, fit->acceptance, seed_for(&fit->sample, seed)};
    if (!mrc_pair_fit_models(&data, fit->process, fit->has_recoil, fit->reporter, result, error)) {
        return false;
    }
    add_invisible_mass(result);
    result->events = fit->fitted;
    return true;
}

bool mrc_two_mass_fit_run(mrc_two_mass_fit *fit, mrc_pair_fit *result, mrc_error *error)
{
    if (!mrc_fit_beams_check(&fit->beams, error) || !check_number((double)fit->count, error)) {
        return false;
    }
    job now = {fit->entries, fit->count, &fit->acceptance, fit->options.process,
               .reporter = {fit->options.listen, fit->options.context}};
    mrc_fit_beams_apply(&fit->beams, &now.process, now.reporter);
    mrc_acceptance_warn_of_rejected(&fit->acceptance, fit->rejected_earlier, now.reporter);
    const bool is_found = run(&now, fit->options.seed, result, error);
    free(now.sample.events);
    return is_found;
}
