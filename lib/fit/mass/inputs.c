#include "fit/mass/inputs.h"

#include <stdlib.h>

typedef struct summary {
    double mass, mean[2], variance_of_mean[2];
} summary;

static summary summary_of(const mrc_fit_sample *sample)
{
    summary made = {.mass = sample->mass};
    const double total = mrc_fit_sample_count(sample).weight;
    for (size_t v = 0; v < 2; v++) {
        for (size_t i = 0; i < sample->count; i++) {
            made.mean[v] += sample->points[i].weight * sample->points[i].x[v] / total;
        }
        for (size_t i = 0; i < sample->count; i++) {
            const mrc_fit_point *point = &sample->points[i];
            made.variance_of_mean[v] +=
                pow(point->weight * (point->x[v] - made.mean[v]) / total, 2);
        }
    }
    return made;
}

static int by_mass(const void *one, const void *other)
{
    const double difference = ((const summary *)one)->mass - ((const summary *)other)->mass;
    return (difference > 0) - (difference < 0);
}

static void summarise(const mrc_mass_fit *fit, summary sorted[mrc_most_templates])
{
    for (size_t i = 0; i < fit->template_count; i++) {
        sorted[i] = summary_of(&fit->templates[i]);
    }
    qsort(sorted, fit->template_count, sizeof *sorted, by_mass);
}

static bool goes_both_ways(const summary *sorted, size_t count, size_t variable)
{
    const double least_pull = 5;
    bool rises = false, falls = false;
    for (size_t i = 1; i < count; i++) {
        const double step = sorted[i].mean[variable] - sorted[i - 1].mean[variable];
        const double noise =
            sqrt(sorted[i].variance_of_mean[variable] + sorted[i - 1].variance_of_mean[variable]);
        rises = rises || step > least_pull * noise;
        falls = falls || step < -least_pull * noise;
    }
    return rises && falls;
}

void mrc_warn_of_labels(const mrc_mass_fit *fit)
{
    const mrc_reporter reporter = {fit->options.listen, fit->options.context};
    summary sorted[mrc_most_templates];
    summarise(fit, sorted);
    for (size_t v = 0; v < fit->variable_count; v++) {
        if (goes_both_ways(sorted, fit->template_count, v)) {
            mrc_warn(reporter,
                     "[samples] the mean of %s both rises and falls from one template to the next; "
                     "check "
                     "that each file has its own mass",
                     fit->options.variables[v]);
        }
    }
    const double most_uneven = 30;
    double narrowest = INFINITY, widest = 0;
    for (size_t i = 1; i < fit->template_count; i++) {
        narrowest = fmin(narrowest, sorted[i].mass - sorted[i - 1].mass);
        widest = fmax(widest, sorted[i].mass - sorted[i - 1].mass);
    }
    if (widest > most_uneven * narrowest) {
        mrc_warn(
            reporter,
            "[samples] the templates' masses are from %g to %g apart; check that none is mistyped",
            narrowest, widest);
    }
}

bool mrc_check_fixed_backgrounds(const mrc_mass_fit *fit, const mrc_grid *whole, mrc_error *error)
{
    double expected = 0;
    for (const mrc_fit_sample *each = fit->backgrounds;
         each < fit->backgrounds + fit->background_count; each++) {
        for (size_t i = 0; each->is_fixed && i < each->count; i++) {
            expected += mrc_grid_find(whole, &each->points[i]) == 0 ? each->points[i].weight : 0;
        }
    }
    return expected < fit->data.yield ||
           mrc_error_set(error, "the fit", 0,
                         "[normalisation] the fixed backgrounds come to %.4g events, but the "
                         "data's weights to only %.4g; "
                         "check the luminosity, and that those weights count events",
                         expected, fit->data.yield);
}
