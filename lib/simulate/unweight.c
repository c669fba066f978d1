#include "simulate/unweight.h"

#include "simulate/parallel.h"
#include "support/error.h"

/* Weights are counted in classes that are each a quarter of an octave wide. */
enum { classes_per_octave = 4, class_count = 1024, class_of_one = 768, batch_size = 8192 };
static const double most_repeats = 0.002;

typedef struct weights {
    double sum, sum_of_squares;
    double count_in[class_count], sum_in[class_count];
} weights;

static bool gather_weights(const void *generator, uint64_t first, uint64_t end, void *sums)
{
    weights *all = sums;
    for (uint64_t i = first; i < end; i++) {
        mrc_random random = mrc_random_for(0, MRC_STREAM_SURVEY, i);
        mrc_trial trial;
        mrc_generator_weigh(generator, &random, &trial);
        if (trial.weight > 0) {
            const double place = class_of_one + classes_per_octave * log2(trial.weight);
            const size_t class = (size_t)fmin(fmax(place, 0), class_count - 1);
            all->sum += trial.weight;
            all->sum_of_squares += trial.weight * trial.weight;
            all->count_in[class]++;
            all->sum_in[class] += trial.weight;
        }
    }
    return true;
}

static double lower_edge(size_t class)
{
    return exp2(((double)class - class_of_one) / classes_per_octave);
}

static double ceiling_of(const weights *all)
{
    double count_above = 0;
    double sum_above = 0;
    size_t class = class_count;
    while (class > 1 && sum_above - count_above * lower_edge(class) <= most_repeats * all->sum) {
        class --;
        count_above += all->count_in[class];
        sum_above += all->sum_in[class];
    }
    return lower_edge(class + 1);
}

bool mrc_survey_of(const mrc_generator *generator, uint64_t trials, mrc_survey *survey,
                   mrc_error *error)
{
    weights all = {0};
    if (!mrc_sum_in_parallel(gather_weights, generator, trials, &all, sizeof all)) {
        return mrc_error_set(error, "simulation", 0, "out of memory");
    }
    if (all.sum == 0) {
        return mrc_error_set(error, "simulation", 0, "no event passes the cuts at this energy");
    }
    const double n = (double)trials;
    *survey = (mrc_survey){
        .cross_section = all.sum / n,
        .error = sqrt(fmax(0, all.sum_of_squares - all.sum * all.sum / n)) / n,
        .ceiling = ceiling_of(&all),
    };
    return true;
}

uint64_t mrc_try_to_keep(const mrc_generator *generator, const mrc_survey *survey, uint64_t seed,
                         uint64_t index, mrc_trial *trial)
{
    mrc_random random = mrc_random_for(seed, MRC_STREAM_EVENTS, index);
    mrc_generator_try(generator, &random, trial);
    return (uint64_t)fmin(trial->weight / survey->ceiling + mrc_uniform(&random), 1e18);
}

bool mrc_unweight(const mrc_generator *generator, const mrc_survey *survey, uint64_t seed,
                  uint64_t count, mrc_event_taker *take, void *context)
{
    for (uint64_t first = 0; count > 0; first += batch_size) {
        // Few trials are kept, so it is cheaper to make those again than to store all.
        bool is_kept[batch_size];
#pragma omp parallel for schedule(dynamic, 256)
        for (uint64_t i = 0; i < batch_size; i++) {
            mrc_trial trial;
            is_kept[i] = mrc_try_to_keep(generator, survey, seed, first + i, &trial) > 0;
        }
        for (uint64_t i = 0; i < batch_size && count > 0; i++) {
            mrc_trial trial;
            uint64_t copies =
                is_kept[i] ? mrc_try_to_keep(generator, survey, seed, first + i, &trial) : 0;
            for (; copies > 0 && count > 0; copies--, count--) {
                if (!take(&trial, context)) {
                    return false;
                }
            }
        }
    }
    return true;
}
