/* Events one at a time, from batches that all the cores make. */
#include "simulate/detector.h"
#include "simulate/lhe_text.h"
#include "simulate/lhe_writer.h"
#include "simulate/unweight.h"
#include "support/error.h"

#include <string.h>

enum { lane_count = 32, lane_size = 256, batch_size = lane_count * lane_size };

typedef struct made_event {
    uint64_t copies; /* 0 if the trial gave none. */
    mrc_entry entry;
    mrc_truth truth;
} made_event;

struct mrc_simulation {
    mrc_sampling sampling;
    mrc_generator *generator;
    mrc_survey survey;
    mrc_detector *detectors[lane_count];

    uint64_t trials_made, events_given;
    size_t place, filled; /* In the batch. */
    bool has_failed;
    const mrc_truth *last;
    made_event batch[batch_size];
};

mrc_sampling mrc_sampling_default(uint64_t count)
{
    return (mrc_sampling){.count = count, .seed = 1, .tuning_trials = mrc_usual_tuning};
}

mrc_simulation *mrc_simulation_open(mrc_process process, mrc_selection selection,
                                    mrc_sampling sampling, mrc_error *error)
{
    mrc_simulation *simulation = calloc(1, sizeof *simulation);
    if (simulation == NULL) {
        mrc_error_set(error, "simulation", 0, "[system] out of memory");
        return NULL;
    }
    simulation->sampling = sampling;
    bool is_ready = true;
    for (size_t i = 0; is_ready && i < lane_count; i++) {
        is_ready = (simulation->detectors[i] = mrc_detector_new(selection, error)) != NULL;
    }
    if (is_ready) {
        simulation->generator =
            sampling.is_weighted
                ? mrc_generator_new(process, sampling.tuning_trials, error)
                : mrc_generator_for_unweighting(process, sampling.tuning_trials, mrc_usual_survey,
                                                &simulation->survey, error);
    }
    if (simulation->generator == NULL) {
        mrc_simulation_close(simulation);
        return NULL;
    }
    return simulation;
}

static bool make_event(const mrc_simulation *simulation, mrc_detector *detector, uint64_t index,
                       made_event *made)
{
    const mrc_sampling *sampling = &simulation->sampling;
    mrc_trial trial;
    if (sampling->is_weighted) {
        mrc_random random = mrc_random_for(sampling->seed, MRC_STREAM_EVENTS, index);
        mrc_generator_try(simulation->generator, &random, &trial);
        made->copies = trial.weight > 0;
    } else {
        made->copies = mrc_try_to_keep(simulation->generator, &simulation->survey, sampling->seed,
                                       index, &trial);
    }
    if (made->copies == 0) {
        return true;
    }
    const double rate = sampling->is_weighted ? trial.weight : simulation->survey.cross_section;
    made->truth.count = trial.truth.count;
    memcpy(made->truth.particles, trial.truth.particles,
           trial.truth.count * sizeof *trial.truth.particles);
    return mrc_detect(detector, &simulation->generator->process, &trial.truth,
                      rate / (double)sampling->count, &made->entry);
}

static void make_batch(mrc_simulation *simulation)
{
    const uint64_t left = simulation->sampling.count - simulation->trials_made;
    const size_t size =
        simulation->sampling.is_weighted && left < batch_size ? (size_t)left : batch_size;
    bool has_failed = false;
#pragma omp parallel for schedule(dynamic) reduction(|| : has_failed)
    for (size_t lane = 0; lane < lane_count; lane++) {
        for (size_t i = lane * size / lane_count; i < (lane + 1) * size / lane_count; i++) {
            has_failed =
                has_failed || !make_event(simulation, simulation->detectors[lane],
                                          simulation->trials_made + i, &simulation->batch[i]);
        }
    }
    simulation->has_failed = has_failed;
    simulation->trials_made += size;
    simulation->place = 0;
    simulation->filled = size;
}

mrc_read mrc_simulation_next(mrc_simulation *simulation, mrc_entry *entry, mrc_error *error)
{
    if (simulation == NULL || entry == NULL) {
        mrc_error_set(error, "simulation", 0, "[setting] no simulation or no entry was given");
        return MRC_READ_ERROR;
    }
    const mrc_sampling *sampling = &simulation->sampling;
    simulation->last = NULL;
    while (!simulation->has_failed) {
        const uint64_t trials_used =
            simulation->trials_made - simulation->filled + simulation->place;
        if ((sampling->is_weighted ? trials_used : simulation->events_given) == sampling->count) {
            return MRC_READ_END;
        }
        made_event *made = &simulation->batch[simulation->place];
        if (simulation->place == simulation->filled) {
            make_batch(simulation);
        } else if (made->copies == 0) {
            simulation->place++;
        } else {
            made->copies--;
            simulation->events_given++;
            simulation->last = &made->truth;
            *entry = made->entry;
            entry->number = sampling->is_weighted ? trials_used + 1 : simulation->events_given;
            return MRC_READ_EVENT;
        }
    }
    mrc_error_set(error, "simulation", 0, "[system] out of memory");
    return MRC_READ_ERROR;
}

const mrc_true_particle *mrc_simulation_particle(const mrc_simulation *simulation, size_t index)
{
    const mrc_truth *last = simulation != NULL ? simulation->last : NULL;
    return last != NULL && index < last->count ? &last->particles[index] : NULL;
}

void mrc_simulation_close(mrc_simulation *simulation)
{
    if (simulation == NULL) {
        return;
    }
    for (size_t i = 0; i < lane_count; i++) {
        mrc_detector_free(simulation->detectors[i]);
    }
    free(simulation->generator);
    free(simulation);
}

bool mrc_process_check(const mrc_process *process, mrc_error *error)
{
    const char *problem = mrc_process_problem(process);
    return problem == NULL || mrc_error_set(error, NULL, 0, "[setting] %s", problem);
}

bool mrc_simulate_lhe(mrc_process process, mrc_sampling sampling, mrc_lhe_options options,
                      FILE *stream, mrc_lhe_summary *summary, mrc_error *error)
{
    if (stream == NULL || summary == NULL || sampling.is_weighted || sampling.count == 0) {
        return mrc_error_set(
            error, "simulation", 0,
            "[setting] it needs a stream, a summary, and one or more events of equal weight");
    }
    const mrc_lhe_job job = {process,          sampling,
                             mrc_usual_survey, options.note != NULL ? options.note : "",
                             options.progress, options.context};
    mrc_survey survey;
    if (!mrc_simulate_to_stream(&job, stream, &survey, error)) {
        return false;
    }
    *summary =
        (mrc_lhe_summary){survey.cross_section, survey.error, mrc_lhe_shower_advice(&process)};
    return true;
}
