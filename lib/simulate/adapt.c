#include "simulate/generator.h"
#include "simulate/parallel.h"
#include "support/error.h"

enum { rounds = 10, first_round = 100 }; /* The tuning's rounds have the numbers below. */

typedef struct adaptation {
    const mrc_generator *generator;
    uint64_t round;
} adaptation;

static size_t dimensions_of(const mrc_generator *generator, size_t source)
{
    return mrc_dimensions_of(generator->reactions[generator->sources[source].reaction].count);
}

static bool gather_sums(const void *context, uint64_t first, uint64_t end, void *sums)
{
    const adaptation *job = context;
    mrc_vegas_sums *by_source = sums;
    for (uint64_t i = first; i < end; i++) {
        mrc_random random = mrc_random_for(job->round, MRC_STREAM_TUNING, i);
        mrc_trial trial;
        mrc_generator_weigh(job->generator, &random, &trial);
        if (trial.weight > 0) {
            mrc_vegas_sums_add(&by_source[trial.source],
                               dimensions_of(job->generator, trial.source), trial.steps,
                               trial.weight);
        }
    }
    return true;
}

static void add_up_probabilities(mrc_generator *generator)
{
    double sum = 0;
    for (size_t i = 0; i < generator->source_count; i++) {
        generator->cumulative[i] = sum += generator->source_probabilities[i];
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
            mrc_vegas_init(&generator->sources[count].grid);
            generator->source_probabilities[count] =
                generator->reaction_shares[i] * reaction->channel_shares[k];
        }
    }
    generator->source_count = count;
    add_up_probabilities(generator);
    return true;
}

bool mrc_generator_adapt(mrc_generator *generator, uint64_t trials, mrc_error *error)
{
    // A process of one channel is efficient as it is.
    if ((generator->reaction_count == 1 && generator->reactions[0].channel_count == 1) ||
        !list_sources(generator)) {
        return true;
    }
    const size_t count = generator->source_count;
    for (uint64_t round = 0; count > 0 && round < rounds; round++) {
        mrc_vegas_sums *by_source = calloc(count, sizeof *by_source);
        if (by_source == NULL ||
            !mrc_sum_in_parallel(gather_sums, &(adaptation){generator, first_round + round},
                                 trials / rounds, by_source, count * sizeof *by_source)) {
            free(by_source);
            return mrc_error_set(error, "simulation", 0, "[system] out of memory");
        }
        double sums[mrc_most_sources], events = 0;
        for (size_t i = 0; i < count; i++) {
            mrc_vegas_refine(&generator->sources[i].grid, dimensions_of(generator, i),
                             &by_source[i]);
            sums[i] = by_source[i].sum;
            events += by_source[i].events;
        }
        mrc_probabilities_refine(generator->source_probabilities, sums, count, events);
        add_up_probabilities(generator);
        free(by_source);
    }
    return true;
}
