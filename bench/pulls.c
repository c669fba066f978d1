/* Whether the W fit's error and χ² are right for weighted events. The samples are drawn from the
 * very trials that make the templates, so the true mass is known and the templates add no noise. */
#include "fit/w/data.h"
#include "support/array.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>
#include <stdio.h>

enum { trials = 3000000, samples = 500, mean_events = 100000, most_events = 2 * mean_events };
static const mrc_nodes nodes = {80.39, 0.25};

typedef enum weighting { PLAIN, THINNED, NEGATIVE, SPREAD, weighting_count } weighting;
static const char *const weighting_names[] = {"plain", "thinned", "negative", "spread"};
static const char *const method_names[] = {"min", "max", "ring", "joint", "energy"};

static mrc_w_event pool[trials];
static double probabilities[trials];
static mrc_w_templates *templates;

static void keep_trial(const mrc_observation *event, const void *context, void *sums)
{
    (void)context, (void)sums;
    const uint64_t place = event->entry.number - 1;
    if (mrc_w_event_of(&event->entry, &pool[place])) {
        pool[place].weight = 1;
        probabilities[place] = event->entry.weight;
    }
}

static bool simulate(void)
{
    const mrc_selection selection = mrc_selection_default();
    mrc_process process = mrc_process_default(MRC_PROCESS_WW);
    process.finals = MRC_FINAL_E_MU;
    process.model.m_w = nodes.centre;
    const mrc_sampling sampling = mrc_sampling_default(trials);
    mrc_generator *generator =
        mrc_generator_new(mrc_w_process(process, selection.eta_max), sampling.tuning_trials, NULL);
    const mrc_run run = {
        generator, selection, trials, sampling.seed, MRC_STREAM_TEMPLATES, .observe = keep_trial};
    double unused = 0;
    templates = mrc_w_templates_new(process, selection, sampling, nodes, NULL);
    const bool has_run =
        generator != NULL && templates != NULL && mrc_observe(run, &unused, sizeof unused, NULL);
    free(generator);
    return has_run;
}

/* Each keeps the expected histogram as it is. Returns whether the event stays. */
static bool weigh(weighting kind, mrc_w_event *event, gsl_rng *random)
{
    const bool is_at_edge = fabs(event->m_rc_min - nodes.centre) < 3;
    const double probability = gsl_rng_uniform(random);
    if (kind == THINNED && is_at_edge) {
        event->weight = 20;
        return probability < 1 / event->weight;
    }
    if (kind == NEGATIVE && is_at_edge) {
        event->weight = probability < 0.25 ? -2 : 2;
    }
    if (kind == SPREAD) {
        event->weight = gsl_ran_lognormal(random, -0.5, 1);
    }
    return true;
}

static void measure(weighting kind, const gsl_ran_discrete_t *table, gsl_rng *random)
{
    static mrc_w_event events[most_events];
    static mrc_w_data data;
    static struct {
        double shift[samples], error[samples], pull[samples];
        double chi_squared, degrees_of_freedom;
        size_t count;
    } found[mrc_w_method_count];
    memset(found, 0, sizeof found);
    for (size_t i = 0; i < samples; i++) {
        size_t count = 0;
        for (unsigned left = gsl_ran_poisson(random, mean_events); left > 0; left--) {
            events[count] = pool[gsl_ran_discrete(random, table)];
            count += weigh(kind, &events[count], random) ? 1 : 0;
        }
        const mrc_w_sample sample = mrc_w_sample_of(events, count, MRC_W_E_MU);
        mrc_w_data_fill(&data, &sample, nodes);
        for (mrc_w_method method = 0; method <= MRC_W_ENERGY; method++) {
            const mrc_fit_part part = mrc_w_part(templates, &data, method);
            const mrc_fit fit = mrc_fit_templates(nodes, &part, 1);
            if (fit.status == MRC_FIT_OK) {
                const size_t k = found[method].count++;
                found[method].shift[k] = 1000 * (fit.mass - nodes.centre);
                found[method].error[k] = 1000 * fit.data_error;
                found[method].pull[k] = (fit.mass - nodes.centre) / fit.data_error;
                found[method].chi_squared += fit.chi_squared;
                found[method].degrees_of_freedom += fit.degrees_of_freedom;
            }
        }
    }
    for (size_t method = 0; method <= MRC_W_ENERGY; method++) {
        const size_t count = found[method].count;
        printf("%-9s %-7s %5zu %8.1f %6.1f %10.2f %6.2f %9.2f\n", weighting_names[kind],
               method_names[method], count, gsl_stats_sd(found[method].shift, 1, count),
               gsl_stats_mean(found[method].error, 1, count),
               gsl_stats_mean(found[method].pull, 1, count),
               gsl_stats_sd(found[method].pull, 1, count),
               found[method].chi_squared / found[method].degrees_of_freedom);
    }
}

int main(void)
{
    if (!simulate()) {
        return 1;
    }
    gsl_ran_discrete_t *table = gsl_ran_discrete_preproc(trials, probabilities);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    puts("weights   method   fits  scatter  error  mean pull  width  chi2/dof");
    for (weighting kind = 0; kind < weighting_count; kind++) {
        measure(kind, table, random);
    }
    mrc_w_templates_free(templates);
    gsl_rng_free(random);
    gsl_ran_discrete_free(table);
    return 0;
}
