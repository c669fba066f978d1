#include "simulate/generator.h"
#include "simulate/parallel.h"
#include "support/error.h"

enum { rounds = 10, first_round = 100 }; /* The tuning's rounds have the numbers below. */

typedef struct sharpening {
    const mrc_generator *generator;
    uint64_t round;
} sharpening;

static size_t dimensions_of(const mrc_generator *generator, size_t source)
{
    return mrc_dimensions_of(generator->reactions[generator->sources[source].reaction].count);
}

static bool gather_lessons(const void *context, uint64_t first, uint64_t end, void *sums)
{
    const sharpening *job = context;
    mrc_warp_lesson *lessons = sums;
    for (uint64_t i = first; i < end; i++) {
        mrc_random random = mrc_random_for(job->round, MRC_STREAM_TUNING, i);
        mrc_trial trial;
        mrc_generator_weigh(job->generator, &random, &trial);
        if (trial.weight > 0) {
            mrc_warp_lesson_add(&lessons[trial.source], dimensions_of(job->generator, trial.source),
                                trial.steps, trial.weight);
        }
    }
    return true;
}

static void add_up_chances(mrc_generator *generator)
{
    double sum = 0;
    for (size_t i = 0; i < generator->source_count; i++) {
        generator->chances_up_to[i] = sum += generator->source_chances[i];
    }
}

/* Returns false if there are too many. */
static bool list_sources(mrc_generator *generator)
{
    size_t count = 0;
    for (size_t i = 0; i < generator->reaction_count; i++) {
        const mrc_reaction *reaction = &generator->reactions[i];
        for (size_t k = 0; k < reaction->channel_count; k++, count++) {
            if (count == mrc_most_sources) {
                return false;
            }
            generator->sources[count] = (mrc_source_of_trials){i, .channel = k};
            mrc_warp_init(&generator->sources[count].warp);
            generator->source_chances[count] =
                generator->reaction_shares[i] * reaction->channel_shares[k];
        }
    }
    generator->source_count = count;
    add_up_chances(generator);
    return true;
}

bool mrc_generator_sharpen(mrc_generator *generator, uint64_t trials, mrc_error *error)
{
    // A process of one channel is efficient as it is.
    if ((generator->reaction_count == 1 && generator->reactions[0].channel_count == 1) ||
        !list_sources(generator)) {
        return true;
    }
    const size_t count = generator->source_count;
    for (uint64_t round = 0; count > 0 && round < rounds; round++) {
        mrc_warp_lesson *lessons = calloc(count, sizeof *lessons);
        if (lessons == NULL ||
            !mrc_sum_in_parallel(gather_lessons, &(sharpening){generator, first_round + round},
                                 trials / rounds, lessons, count * sizeof *lessons)) {
            free(lessons);
            return mrc_error_set(error, "simulation", 0, "out of memory");
        }
        double sums[mrc_most_sources], events = 0;
        for (size_t i = 0; i < count; i++) {
            mrc_warp_learn(&generator->sources[i].warp, dimensions_of(generator, i), &lessons[i]);
            sums[i] = lessons[i].sum;
            events += lessons[i].events;
        }
        mrc_chances_learn(generator->source_chances, sums, count, events);
        add_up_chances(generator);
        free(lessons);
    }
    return true;
}
