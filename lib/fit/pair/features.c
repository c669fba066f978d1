#include "fit/pair/features.h"

#include "events/select/pdg.h"
#include "simulate/detector.h"
#include "simulate/generator.h"
#include "simulate/parallel.h"

#include <mrc/mrc.h>

// [margins]
/* How far the guess is inside the event's region: from its lower edge, from its upper edge and from
 * its tip. */
static void find_margins(const mrc_pair_probe *guess, mrc_event event,
                         double margins[mrc_margin_count])
{
    const mrc_disc disc = mrc_construction_from_event(event, 0).disc;
    const mrc_mass_range range = mrc_region_slice(disc, fmin(guess->m_invisible, disc.m_lsp_max));
    margins[0] = guess->m_parent - range.m_parent_min;
    margins[1] = range.m_parent_max - guess->m_parent;
    margins[2] = disc.m_lsp_max - guess->m_invisible;
}

/* Each margin goes through x / √(1 + x²), which is flat far from the edge, so that the events near
 * an edge decide. What counts as near is tried at three scales. */
static void find_features(const mrc_pair_probe *guess, mrc_event event,
                          double features[mrc_feature_count])
{
    static const double scales[mrc_scale_count] = {1, 4, 25};
    double margins[mrc_margin_count];
    find_margins(guess, event, margins);
    for (size_t i = 0; i < mrc_feature_count; i++) {
        const size_t margin = i % mrc_margin_count;
        const double x = margins[margin] / (guess->finest[margin] * scales[i / mrc_margin_count]);
        features[i] = isfinite(x) ? x / sqrt(1 + x * x) : 0;
    }
}
// [margins]

/* An average that a handful of events decide is far from Gaussian, and its error would be wrong. */
void mrc_pair_choose_scales(mrc_pair_probe *probe, const mrc_entry *entries, size_t count)
{
    enum { least_near = 40 };
    const double finest = 0.7 * probe->unit;
    double nearest[mrc_margin_count][least_near + 1]; // In rising order.
    size_t taken = 0;
    for (const mrc_entry *entry = entries; entry < entries + count; entry++) {
        if (!mrc_pair_takes(probe, entry)) {
            continue;
        }
        double margins[mrc_margin_count];
        find_margins(probe, entry->event, margins);
        for (size_t i = 0; i < mrc_margin_count; i++) {
            size_t place = taken;
            for (; place > 0 && !(nearest[i][place - 1] <= fabs(margins[i])); place--) {
                nearest[i][place] = nearest[i][place - 1];
            }
            nearest[i][place] = fabs(margins[i]);
        }
        taken += taken < least_near ? 1 : 0;
    }
    for (size_t i = 0; i < mrc_margin_count; i++) {
        probe->finest[i] = taken > 0 ? fmax(finest, nearest[i][taken - 1]) : finest;
    }
}

static bool takes_leptons(const mrc_pair_probe *probe)
{
    return probe->m_visible == 0 && probe->gate->selector.selection.visible <= MRC_VISIBLE_E_MU;
}

static bool is_like_v(const mrc_pair_probe *probe, mrc_vec4 p)
{
    // A V that has lost a jet, or the like, is far lighter, and the simulation has none such.
    const double mass_window = 12 * probe->unit;
    const double least_lepton_energy = 1;
    return fabs(sqrt(fmax(0, mrc_vec4_mass_squared(p))) - probe->m_visible) < mass_window &&
           (!takes_leptons(probe) || p.e > least_lepton_energy);
}

bool mrc_pair_takes(const mrc_pair_probe *probe, const mrc_entry *entry)
{
    return mrc_gate_passes(probe->gate, entry) && is_like_v(probe, entry->event.visible_a) &&
           is_like_v(probe, entry->event.visible_b) &&
           mrc_masses_from_event(entry->event, 0).status == MRC_OK;
}

void mrc_features_add(mrc_feature_sums *sums, const mrc_pair_probe *probe, mrc_event event,
                      double weight)
{
    double features[mrc_feature_count];
    find_features(probe, event, features);
    sums->events++;
    for (size_t power = 0; power < 2; power++) {
        const double factor = power == 0 ? weight : weight * weight;
        sums->weight[power] += factor;
        for (size_t j = 0; j < mrc_feature_count; j++) {
            sums->first[power][j] += factor * features[j];
            for (size_t k = 0; k < mrc_feature_count; k++) {
                sums->second[power][j][k] += factor * features[j] * features[k];
            }
        }
    }
}

/* Each V is whole, wherever its parts went. The record has the negative parent first. */
static mrc_entry with_whole_decays(const mrc_truth *truth, const mrc_process *process,
                                   const mrc_gate *gate)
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
            (first != each || mrc_gate_sees(gate, each->p))) {
            *sum = mrc_vec4_add(*sum, each->p);
        }
    }
    const mrc_vec4 beams = mrc_beams_crossing(process->beam_energy[0], process->beam_energy[1],
                                              process->crossing_angle);
    return (mrc_entry){.event = mrc_event_from_beams(beams, sides[0], sides[1], recoil),
                       .recoil = recoil};
}

typedef struct job {
    const mrc_pair_probe *probe;
    const mrc_generator *generator;
    uint64_t seed;
} job;

static bool add_trials(const void *context, uint64_t first, uint64_t end, void *sums)
{
    const job *run = context;
    const mrc_process *process = &run->generator->process;
    const mrc_gate *gate = run->probe->gate;
    // Leptons share photons with R by their angles, which takes the full selection.
    const bool dresses = takes_leptons(run->probe) &&
                         (process->has_final_radiation || process->has_radiation_angles);
    mrc_detector *detector = dresses ? mrc_detector_new(mrc_gate_selection(gate), NULL) : NULL;
    bool is_sound = !dresses || detector != NULL;
    for (uint64_t i = first; is_sound && i < end; i++) {
        mrc_random random = mrc_random_for(run->seed, MRC_STREAM_TEMPLATES, i);
        mrc_trial trial;
        mrc_generator_try(run->generator, &random, &trial);
        if (trial.weight == 0) {
            continue;
        }
        mrc_entry entry = with_whole_decays(&trial.truth, process, gate);
        is_sound = !dresses || mrc_detect(detector, process, &trial.truth, 1, &entry);
        if (mrc_pair_takes(run->probe, &entry)) {
            mrc_features_add(sums, run->probe, entry.event, trial.weight);
        }
    }
    mrc_detector_free(detector);
    return is_sound;
}

bool mrc_features_simulate(mrc_feature_sums *sums, const mrc_pair_probe *probe, mrc_process process,
                           mrc_sampling sampling, mrc_error *error)
{
    mrc_generator *generator = mrc_generator_new(process, 0, error);
    const bool has_run = generator != NULL &&
                         (mrc_sum_in_parallel(add_trials, &(job){probe, generator, sampling.seed},
                                              sampling.count, sums, sizeof *sums) ||
                          mrc_error_set(error, "simulation", 0, "out of memory"));
    free(generator);
    return has_run;
}

double mrc_features_mean(const mrc_feature_sums *sums, size_t feature)
{
    return sums->first[0][feature] / sums->weight[0];
}

static double about_means(const mrc_feature_sums *sums, size_t power, size_t j, size_t k)
{
    const double a = mrc_features_mean(sums, j), b = mrc_features_mean(sums, k);
    return sums->second[power][j][k] - a * sums->first[power][k] - b * sums->first[power][j] +
           a * b * sums->weight[power];
}

double mrc_features_spread(const mrc_feature_sums *sums, size_t j, size_t k)
{
    return about_means(sums, 0, j, k) / sums->weight[0];
}

double mrc_features_error(const mrc_feature_sums *sums, size_t j, size_t k)
{
    return about_means(sums, 1, j, k) / (sums->weight[0] * sums->weight[0]);
}

double mrc_features_effective_events(const mrc_feature_sums *sums)
{
    return sums->weight[0] > 0 ? sums->weight[0] * sums->weight[0] / sums->weight[1] : 0;
}
