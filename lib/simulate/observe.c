#include "simulate/observe.h"

#include "simulate/detector.h"
#include "simulate/parallel.h"
#include "support/error.h"

static bool observe_block(const void *context, uint64_t first, uint64_t end, void *sums)
{
    const mrc_run *run = context;
    mrc_detector *detector = mrc_detector_new(run->selection, NULL);
    bool is_sound = detector != NULL;
    for (uint64_t i = first; is_sound && i < end; i++) {
        mrc_random random = mrc_random_for(run->seed, run->stream, i);
        mrc_trial trial;
        mrc_generator_try(run->generator, &random, &trial);
        mrc_observation event = {.trial = &trial};
        if (trial.weight > 0 &&
            (is_sound = mrc_detect(detector, &run->generator->process, &trial.truth,
                                   trial.weight / (double)run->trials, &event.entry))) {
            event.entry.number = i + 1;
            run->observe(&event, run->context, sums);
        }
    }
    mrc_detector_free(detector);
    return is_sound;
}

bool mrc_observe(mrc_run run, void *sums, size_t size, mrc_error *error)
{
    // The threads could not say what is wrong with a selection.
    mrc_detector *detector = mrc_detector_new(run.selection, error);
    const bool is_sound = detector != NULL;
    mrc_detector_free(detector);
    return is_sound && (mrc_sum_in_parallel(observe_block, &run, run.trials, sums, size) ||
                        mrc_error_set(error, "simulation", 0, "[system] out of memory"));
}
