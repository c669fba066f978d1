#include "fit/pair/events.h"

#include "events/select/pdg.h"
#include "geometry/arithmetic.h"
#include "simulate/detector.h"
#include "simulate/generator.h"
#include "simulate/parallel.h"

#include <gsl/gsl_sort.h>
#include <mrc/frame.h>

const char mrc_pair_fit_name[] = "the two-mass fit";

bool mrc_pair_has_leptons(const mrc_process *process)
{
    return mrc_visible_is_muon(process->m_visible);
}

static bool selects_leptons(const mrc_acceptance *acceptance, const mrc_process *process)
{
    return mrc_pair_has_leptons(process) &&
           acceptance->selector.selection.visible <= MRC_VISIBLE_E_MU;
}

static bool is_like_v(const mrc_acceptance *acceptance, const mrc_process *process, mrc_vec4 p)
{
    const double least_lepton_energy = 1, mass_window = 0.25;
    if (mrc_pair_has_leptons(process)) {
        return !selects_leptons(acceptance, process) || p.e > least_lepton_energy;
    }
    // A V that has lost a jet, or the like, is far lighter, and the simulation has none such.
    const double rounding = 1e-4 * p.e * p.e, wanted = process->m_visible * process->m_visible;
    return fabs(mrc_vec4_mass_squared(p) - wanted) < 2 * mass_window * wanted + rounding;
}

bool mrc_pair_event_from(const mrc_entry *entry, const mrc_acceptance *acceptance,
                         const mrc_process *process, mrc_pair_event *event)
{
    if (!mrc_acceptance_passes(acceptance, entry) ||
        !is_like_v(acceptance, process, entry->event.visible_a) ||
        !is_like_v(acceptance, process, entry->event.visible_b)) {
        return false;
    }
    const mrc_frame frame = mrc_frame_from_event(entry->event);
    const mrc_vec3 a = mrc_vec4_momentum(frame.visible_a), b = mrc_vec4_momentum(frame.visible_b);
    const double lengths[] = {sqrt(mrc_vec3_dot(a, a)), sqrt(mrc_vec3_dot(b, b))};
    // The chord keeps its digits when the visibles are nearly opposite.
    const mrc_vec3 chord =
        mrc_vec3_add(mrc_vec3_scale(1 / lengths[0], a), mrc_vec3_scale(1 / lengths[1], b));
    *event = (mrc_pair_event){
        .half_energy = frame.pair_energy / 2,
        .energy = {frame.visible_a.e, frame.visible_b.e},
        .momentum = {lengths[0], lengths[1]},
        .acollinearity = mrc_vec3_dot(chord, chord) / 2,
        .weight = entry->weight,
    };
    return frame.status == MRC_OK && isfinite(event->acollinearity);
}

/* Each V is whole, wherever its parts went. The record has the negative parent first. */
static mrc_entry with_whole_decays(const mrc_truth *truth, mrc_vec4 beams,
                                   const mrc_acceptance *acceptance)
{
    mrc_vec4 sides[2] = {{0}}, recoil = {0};
    for (const mrc_true_particle *each = truth->particles; each < truth->particles + truth->count;
         each++) {
        const mrc_true_particle *first = each;
        while (first->mother != MRC_FROM_BEAMS) {
            first = &truth->particles[first->mother - 1];
        }
        mrc_vec4 *sum = first != each ? &sides[first != truth->particles] : &recoil;
        if (!each->has_decayed && !mrc_pdg_is_invisible(each->pdg) &&
            (first != each || mrc_acceptance_sees(acceptance, each->p))) {
            *sum = mrc_vec4_add(*sum, each->p);
        }
    }
    return (mrc_entry){.event = mrc_event_from_beams(beams, sides[0], sides[1], recoil),
                       .recoil = recoil};
}

typedef struct job {
    const mrc_generator *generator;
    const mrc_acceptance *acceptance;
    mrc_pair_trials trials;
    mrc_pair_event *events;
} job;

/* Writes one event for each trial, with the weight 0 if it does not pass, and counts the others. */
static bool make_events(const void *context, uint64_t first, uint64_t end, void *passed)
{
    const job *run = context;
    const mrc_generator *generator = run->generator;
    const mrc_acceptance *acceptance = run->acceptance;
    const mrc_process *process = &generator->process;
    const mrc_vec4 beams = mrc_beams_crossing(process->beam_energy[0], process->beam_energy[1],
                                              process->crossing_angle);
    // Leptons share photons with R by their angles, which takes the full selection.
    const bool needs_detector = selects_leptons(acceptance, process) &&
                                (process->has_final_radiation || process->has_radiation_angles);
    mrc_detector *detector =
        needs_detector ? mrc_detector_new(mrc_acceptance_selection(acceptance), NULL) : NULL;
    bool is_sound = !needs_detector || detector != NULL;
    for (uint64_t i = first; is_sound && i < end; i++) {
        mrc_random random =
            mrc_random_for(run->trials.seed, MRC_STREAM_TEMPLATES, run->trials.first + i);
        mrc_trial trial;
        mrc_generator_try(generator, &random, &trial);
        bool passes = trial.weight > 0;
        if (passes) {
            mrc_entry entry = with_whole_decays(&trial.truth, beams, acceptance);
            is_sound = !needs_detector || mrc_detect(detector, process, &trial.truth, 1, &entry);
            passes = mrc_pair_event_from(&entry, acceptance, process, &run->events[i]);
        }
        run->events[i].weight = passes ? trial.weight : 0;
        *(double *)passed += passes;
    }
    mrc_detector_free(detector);
    return is_sound;
}

bool mrc_pair_simulate(mrc_pair_sample *sample, const mrc_acceptance *acceptance,
                       const mrc_process *process, mrc_pair_trials trials, mrc_error *error)
{
    free(sample->events);
    *sample = (mrc_pair_sample){0};
    mrc_generator *generator = mrc_generator_new(*process, 0, error);
    if (generator == NULL) {
        return false;
    }
    mrc_pair_event *events = sample->events = calloc(trials.count + 1, sizeof *events);
    double passed = 0;
    const bool has_run =
        events != NULL &&
        mrc_sum_in_parallel(make_events, &(job){generator, acceptance, trials, events},
                            trials.count, &passed, sizeof passed);
    free(generator);
    for (size_t i = 0; has_run && (double)sample->count < passed; i++) {
        if (events[i].weight > 0) {
            events[sample->count++] = events[i];
        }
    }
    return has_run || mrc_error_set(error, mrc_pair_fit_name, 0, "[system] out of memory");
}

double mrc_pair_effective_events(const mrc_pair_sample *sample)
{
    double sum = 0, squares = 0;
    for (size_t i = 0; i < sample->count; i++) {
        sum += sample->events[i].weight;
        squares += sample->events[i].weight * sample->events[i].weight;
    }
    return sum > 0 ? sum * sum / squares : 0;
}

bool mrc_pair_quantiles(const mrc_pair_sample *sample, mrc_pair_variable *variable,
                        const void *context, const double *shares, size_t count, double *values)
{
    double *sorted = calloc(2 * sample->count + 1, sizeof *sorted);
    if (sorted == NULL) {
        return false;
    }
    double *weights = sorted + sample->count;
    double total = 0;
    for (size_t i = 0; i < sample->count; i++) {
        sorted[i] = variable(&sample->events[i], context);
        total += weights[i] = sample->events[i].weight;
    }
    gsl_sort2(sorted, 1, weights, 1, sample->count);
    double below = 0;
    for (size_t k = 0, i = 0; k < count; k++) {
        for (; i + 1 < sample->count && below + weights[i] < shares[k] * total; i++) {
            below += weights[i];
        }
        values[k] = sorted[i];
    }
    free(sorted);
    return true;
}
