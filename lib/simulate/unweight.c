#include "simulate/unweight.h"

#include "simulate/parallel.h"
#include "support/error.h"

/* Weights are counted in classes that are each a sixteenth of an octave wide. */
enum { classes_per_octave = 16, class_count = 4096, class_of_one = 3072 };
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
        return mrc_error_set(error, "simulation", 0, "[system] out of memory");
    }
    if (all.sum == 0) {
        return mrc_error_set(error, "simulation", 0,
                             "[setting] no event passes the cuts at this energy");
    }
    const double n = (double)trials;
    *survey = (mrc_survey){
        .cross_section = all.sum / n,
        .error = sqrt(fmax(0, all.sum_of_squares - all.sum * all.sum / n)) / n,
        .ceiling = ceiling_of(&all),
    };
    return true;
}

mrc_generator *mrc_generator_for_unweighting(mrc_process process, uint64_t tuning_trials,
                                             uint64_t survey_trials, mrc_survey *survey,
                                             mrc_error *error)
{
    mrc_generator *generator = mrc_generator_new(process, tuning_trials, error);
    if (generator != NULL && !(mrc_generator_adapt(generator, tuning_trials * 3 / 2, error) &&
                               mrc_survey_of(generator, survey_trials, survey, error))) {
        free(generator);
        return NULL;
    }
    return generator;
}

uint64_t mrc_try_to_keep(const mrc_generator *generator, const mrc_survey *survey, uint64_t seed,
                         uint64_t index, mrc_trial *trial)
{
    mrc_random random = mrc_random_for(seed, MRC_STREAM_EVENTS, index);
    mrc_generator_weigh(generator, &random, trial);
    const uint64_t copies =
        (uint64_t)fmin(trial->weight / survey->ceiling + mrc_uniform(&random), 1e18);
    if (copies > 0) {
        mrc_generator_finish(generator, &random, trial);
    }
    return copies;
}
