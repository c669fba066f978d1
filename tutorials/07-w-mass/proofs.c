#include "proofs.h"

#include <gsl/gsl_fit.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>

enum { experiments = 400 };

static void fluctuate(const gsl_rng *random, const double *expected, double *counts)
{
    for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
        counts[bin] = gsl_ran_poisson(random, expected[bin]);
    }
}

void draw_pseudo_data(const mrc_w_templates *truth, w_counts *counts)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    for (mrc_w_method method = 0; method <= MRC_W_ENERGY; method++) {
        expect_counts(mrc_w_template(truth, method), true_m_w, luminosity, counts->of[method]);
        fluctuate(random, counts->of[method], counts->of[method]);
    }
    gsl_rng_free(random);
}

// [pulls]
static void print_pull(const mrc_template *model, const mrc_template *truth, double inverse_fb)
{
    double expected[MRC_TEMPLATE_BINS];
    double counts[MRC_TEMPLATE_BINS];
    double pulls[experiments];
    expect_counts(truth, true_m_w, inverse_fb, expected);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    for (size_t i = 0; i < experiments; i++) {
        fluctuate(random, expected, counts);
        const mrc_fit fit = fit_counts(model, counts);
        pulls[i] = (fit.mass - true_m_w) / fit.data_error;
    }
    gsl_rng_free(random);

    // All experiments share two simulated samples, whose noise moves the mean but not the width.
    const mrc_fit fits[] = {fit_counts(model, expected), fit_counts(truth, expected)};
    const double shared =
        hypot(fits[0].template_error, fits[1].template_error) / fits[0].data_error;
    printf("  %6.2f +- %.2f %6.2f +- %.2f", gsl_stats_mean(pulls, 1, experiments),
           hypot(shared, 1 / sqrt(experiments)), gsl_stats_sd(pulls, 1, experiments),
           1 / sqrt(2 * experiments));
}
// [pulls]

void print_pulls(const mrc_w_templates *model, const mrc_w_templates *truth)
{
    printf("\nPulls of %d experiments %12s %30s\n%-14s %15s %14s %15s %14s\n", experiments,
           "at 5/ab", "at 0.25/ab", "", "mean", "width", "mean", "width");
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        printf("%-14s", method_names[method]);
        print_pull(mrc_w_template(model, method), mrc_w_template(truth, method), luminosity);
        print_pull(mrc_w_template(model, method), mrc_w_template(truth, method), luminosity / 20);
        puts("");
    }
}

/* Many small templates fit the same events. Their results must scatter as their errors say. */
void print_template_scatter(const mrc_w_templates *model)
{
    enum { most_sets = 20 };
    const size_t sets = lesson_is_quick() ? most_sets / 4 : most_sets;
    double counts[MRC_TEMPLATE_BINS];
    expect_counts(mrc_w_template(model, MRC_W_MAX), true_m_w, luminosity, counts);
    double masses[most_sets];
    double errors[most_sets];
    for (size_t i = 0; i < sets; i++) {
        mrc_w_templates *small = make_templates(w_pairs(E_MU, false), 1.5e5, 100 + i);
        const mrc_fit fit = fit_counts(mrc_w_template(small, MRC_W_MAX), counts);
        masses[i] = 1000 * fit.mass;
        errors[i] = 1000 * fit.template_error;
        mrc_w_templates_free(small);
    }
    const double scatter = gsl_stats_sd(masses, 1, sets);
    printf("\nFits with %zu small templates scatter by %.0f +- %.0f MeV; each claims %.0f MeV\n",
           sets, scatter, scatter / sqrt(2 * (double)sets - 2), gsl_stats_mean(errors, 1, sets));
}

void print_linearity(const mrc_w_templates *model, const mrc_w_templates *truth)
{
    enum { points = 9 };
    printf("\n%-36s %6s %24s\n", "Linearity over 100 MeV either way", "slope",
           "farthest from the line");
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        double shifts[points];
        double fitted[points];
        for (int i = 0; i < points; i++) {
            double counts[MRC_TEMPLATE_BINS];
            shifts[i] = 25 * i - 100;
            expect_counts(mrc_w_template(truth, method), true_m_w + shifts[i] / 1000, luminosity,
                          counts);
            fitted[i] = 1000 * (fit_counts(mrc_w_template(model, method), counts).mass - true_m_w);
        }
        double line[2];
        double unused[4];
        gsl_fit_linear(shifts, 1, fitted, 1, points, &line[0], &line[1], &unused[0], &unused[1],
                       &unused[2], &unused[3]);
        double farthest = 0;
        for (int i = 0; i < points; i++) {
            farthest = fmax(farthest, fabs(fitted[i] - line[0] - line[1] * shifts[i]));
        }
        printf("%-36s %6.3f %20.2f MeV\n", method_names[method], line[1], farthest);
    }
}
