/* A combination of cuts is a box. An event is counted in the tightest box that holds it, and each
 * box is then added to all the looser ones. */
#include "events/cuts/expression.h"

#include <mrc/optimiser.h>
#include <stdlib.h>

typedef struct dimension {
    mrc_expression *variable;
    double *thresholds; /* The first, −∞, is no cut. */
    size_t steps;
} dimension;

enum { SIGNAL, BACKGROUND, BACKGROUND_VARIANCE, sum_count };

struct mrc_optimiser {
    size_t box_count;
    double *tightest[sum_count], *passing[sum_count];
    bool is_summed[sum_count];
    size_t dimension_count;
    dimension dimensions[];
};

static bool add_dimension(mrc_optimiser *optimiser, mrc_cut_choice choice, mrc_error *error)
{
    const size_t most_boxes = 10000000;
    dimension *added = &optimiser->dimensions[optimiser->dimension_count++];
    if ((added->variable = mrc_variable_parse(choice.variable, NULL, error)) == NULL) {
        return false;
    }
    if (choice.count >= most_boxes / optimiser->box_count) {
        return mrc_error_set(error, "optimiser", 0,
                             "[setting] there are over ten million combinations");
    }
    added->steps = choice.count + 1;
    optimiser->box_count *= added->steps;
    if ((added->thresholds = calloc(added->steps, sizeof(double))) == NULL) {
        return mrc_error_set(error, "optimiser", 0, "[system] out of memory");
    }
    added->thresholds[0] = -INFINITY;
    for (size_t i = 0; i < choice.count; i++) {
        if (choice.thresholds == NULL || !(choice.thresholds[i] > added->thresholds[i])) {
            return mrc_error_set(error, "optimiser", 0,
                                 "[setting] the thresholds of %s do not rise", choice.variable);
        }
        added->thresholds[i + 1] = choice.thresholds[i];
    }
    return true;
}

mrc_optimiser *mrc_optimiser_new(const mrc_cut_choice *choices, size_t count, mrc_error *error)
{
    enum { most_variables = 64 };
    if (choices == NULL || count == 0 || count > most_variables) {
        mrc_error_set(error, "optimiser", 0, "[setting] it takes from 1 to %d variables",
                      most_variables);
        return NULL;
    }
    mrc_optimiser *optimiser = calloc(1, sizeof *optimiser + count * sizeof(dimension));
    if (optimiser == NULL) {
        mrc_error_set(error, "optimiser", 0, "[system] out of memory");
        return NULL;
    }
    optimiser->box_count = 1;
    bool is_sound = true;
    for (size_t i = 0; is_sound && i < count; i++) {
        is_sound = add_dimension(optimiser, choices[i], error);
    }
    for (size_t i = 0; is_sound && i < sum_count; i++) {
        optimiser->tightest[i] = calloc(optimiser->box_count, sizeof(double));
        optimiser->passing[i] = calloc(optimiser->box_count, sizeof(double));
        is_sound = (optimiser->tightest[i] != NULL && optimiser->passing[i] != NULL) ||
                   mrc_error_set(error, "optimiser", 0, "[system] out of memory");
    }
    if (!is_sound) {
        mrc_optimiser_free(optimiser);
    }
    return is_sound ? optimiser : NULL;
}

void mrc_optimiser_free(mrc_optimiser *optimiser)
{
    for (size_t i = 0; optimiser != NULL && i < optimiser->dimension_count; i++) {
        mrc_expression_free(optimiser->dimensions[i].variable);
        free(optimiser->dimensions[i].thresholds);
    }
    for (size_t i = 0; optimiser != NULL && i < sum_count; i++) {
        free(optimiser->tightest[i]);
        free(optimiser->passing[i]);
    }
    free(optimiser);
}

static void add_to(mrc_optimiser *optimiser, size_t sum, size_t box, double amount)
{
    optimiser->tightest[sum][box] += amount;
    optimiser->is_summed[sum] = false;
}

void mrc_optimiser_count(mrc_optimiser *optimiser, const mrc_entry *entry, double weight,
                         bool is_signal)
{
    if (entry->verdict != MRC_SELECTED) {
        return;
    }
    mrc_subject subject = {.entry = entry};
    size_t box = 0;
    for (size_t d = optimiser->dimension_count; d-- > 0;) {
        const dimension *along = &optimiser->dimensions[d];
        const double value = mrc_expression_of(along->variable, &subject);
        size_t step = along->steps - 1;
        while (step > 0 && !(value > along->thresholds[step])) {
            step--;
        }
        box = box * along->steps + step;
    }
    add_to(optimiser, is_signal ? SIGNAL : BACKGROUND, box, weight);
    if (!is_signal) {
        add_to(optimiser, BACKGROUND_VARIANCE, box, weight * weight);
    }
}

void mrc_optimiser_clear_signal(mrc_optimiser *optimiser)
{
    memset(optimiser->tightest[SIGNAL], 0, optimiser->box_count * sizeof(double));
    optimiser->is_summed[SIGNAL] = false;
}

static const double *passing(mrc_optimiser *optimiser, size_t sum)
{
    double *sums = optimiser->passing[sum];
    if (optimiser->is_summed[sum]) {
        return sums;
    }
    memcpy(sums, optimiser->tightest[sum], optimiser->box_count * sizeof *sums);
    size_t stride = 1;
    for (size_t d = 0; d < optimiser->dimension_count; stride *= optimiser->dimensions[d++].steps) {
        for (size_t box = optimiser->box_count; box-- > 0;) {
            if (box / stride % optimiser->dimensions[d].steps > 0) {
                sums[box - stride] += sums[box];
            }
        }
    }
    optimiser->is_summed[sum] = true;
    return sums;
}

static void find_thresholds(const mrc_optimiser *optimiser, size_t box, size_t count,
                            double *thresholds)
{
    for (const dimension *along = optimiser->dimensions; along < optimiser->dimensions + count;
         along++) {
        const size_t rest = along->steps > 1 ? box / along->steps : box;
        *thresholds++ = along->thresholds[box - rest * along->steps];
        box = rest;
    }
}

double mrc_optimiser_best(mrc_optimiser *optimiser, mrc_statistic statistic, double systematic,
                          size_t used, double *thresholds)
{
    const double least_effective_events = 25;
    used = used < optimiser->dimension_count ? used : optimiser->dimension_count;
    // The boxes that cut on only the first variables come first.
    size_t box_count = 1;
    for (size_t d = 0; d < used; d++) {
        box_count *= optimiser->dimensions[d].steps;
    }
    const double *s = passing(optimiser, SIGNAL);
    const double *b = passing(optimiser, BACKGROUND);
    const double *variance = passing(optimiser, BACKGROUND_VARIANCE);
    double best = 0;
    size_t best_box = 0;
    for (size_t box = 0; box < box_count; box++) {
        // Neither statistic exceeds s / √b, which is quicker to find.
        if (b[box] * b[box] > least_effective_events * variance[box] &&
            s[box] * s[box] > best * best * b[box]) {
            const double z = mrc_search_significance(statistic, s[box],
                                                     b[box] + sqrt(variance[box]), systematic);
            best_box = z > best ? box : best_box;
            best = fmax(best, z);
        }
    }
    if (thresholds != NULL) {
        find_thresholds(optimiser, best_box, used, thresholds);
    }
    return best;
}
