#include "proofs.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>

void generate_data(const mrc_w_templates *model, double m_w, double events, uint64_t seed,
                   w_counts *counts)
{
    lesson_progress("generating %.0f events at %.2f GeV", events, m_w);
    const mrc_selection selection = mrc_selection_default();
    mrc_process process = w_pairs(E_MU, false);
    process.model.m_w = m_w;
    // No trial is spent on an electron that the detector would miss.
    process.max_electron_eta = selection.eta_max + 0.05;
    // Some are not selected, so we ask for more and stop early.
    mrc_sampling sampling = mrc_sampling_default((uint64_t)(2 * events));
    sampling.seed = seed;

    *counts = (w_counts){0};
    mrc_simulation *simulation = lesson_simulate(process, selection, sampling);
    mrc_entry entry;
    for (uint64_t taken = 0; taken < (uint64_t)events &&
                             mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        if (entry.verdict == MRC_SELECTED) {
            taken++;
            for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
                mrc_w_count(model, method, &entry, 1, counts->of[method]);
            }
        }
    }
    lesson_finish(simulation);
}

enum { experiments = 1000 };

/* Each experiment draws anew from the data, whose own fit is then the truth. */
static double pull_width(const mrc_template *model, const double *data, double share)
{
    const double truth = fit_counts(model, data).mass;
    double pulls[experiments];
    gsl_rng *random = lesson_allocated(gsl_rng_alloc(gsl_rng_mt19937));
    for (size_t i = 0; i < experiments; i++) {
        double counts[MRC_TEMPLATE_BINS];
        for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
            counts[bin] = gsl_ran_poisson(random, share * data[bin]);
        }
        const mrc_fit fit = fit_counts(model, counts);
        pulls[i] = (fit.mass - truth) / fit.data_error;
    }
    gsl_rng_free(random);
    return gsl_stats_sd(pulls, 1, experiments);
}

void print_pulls(const mrc_w_templates *model, const w_counts *data)
{
    printf("\nWidth of the pulls of %d experiments %14s %18s\n", experiments, "as large",
           "a fifth as large");
    const double error = 1 / sqrt(2 * experiments);
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        const mrc_template *fitted = mrc_w_template(model, method);
        const double widths[] = {pull_width(fitted, data->of[method], 1),
                                 pull_width(fitted, data->of[method], 0.2)};
        printf("%-38s %6.2f +- %.2f %10.2f +- %.2f\n", method_names[method], widths[0], error,
               widths[1], error);
        lesson_result(widths[0], error, "pull width/as large/%s", method_names[method]);
        lesson_result(widths[1], error, "pull width/a fifth/%s", method_names[method]);
    }
}

/* Many small templates fit the same events. Their results must scatter as their errors say. */
void print_template_scatter(const mrc_w_templates *model)
{
    enum { sets = 200 };
    double counts[MRC_TEMPLATE_BINS];
    expect_counts(mrc_w_template(model, MRC_W_MAX), true_m_w, luminosity, counts);
    double masses[sets];
    double claimed = 0;
    double expected = 0;
    for (size_t i = 0; i < sets; i++) {
        mrc_w_templates *small = make_templates(w_pairs(E_MU, false), 3e4, 100 + i);
        const mrc_fit fit = fit_counts(mrc_w_template(small, MRC_W_MAX), counts);
        masses[i] = 1000 * fit.mass;
        claimed += pow(1000 * fit.template_error, 2) / sets;
        // Noisy slopes damp a fit's response. The error is widened for that, and the scatter is
        // not.
        expected += pow(1000 * fit.template_error * (1 - fit.noise_share), 2) / sets;
        mrc_w_templates_free(small);
    }
    const double scatter = gsl_stats_sd(masses, 1, sets);
    printf("\nFits with %d small templates scatter by %.1f +- %.1f MeV; each claims %.1f MeV,\n"
           "which with their damping predicts a scatter of %.1f MeV\n",
           sets, scatter, scatter / sqrt(2 * sets - 2), sqrt(claimed), sqrt(expected));
    lesson_result(scatter / sqrt(expected), 1 / sqrt(2 * sets - 2), "scatter over predicted");
}

/* The templates get their masses by reweighting and these events do not, so a wrong weight would
 * show in the slope. */
void print_linearity(const mrc_w_templates *model)
{
    const double step = 0.35;
    static w_counts data[2];
    for (size_t i = 0; i < 2; i++) {
        generate_data(model, true_m_w + (i > 0 ? step : -step), 1.5e5, 20 + i, &data[i]);
    }
    printf("\nLinearity: fit - truth in MeV %9.0f MeV %12.0f MeV %16s\n", 1000 * (true_m_w - step),
           1000 * (true_m_w + step), "slope");
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        const mrc_fit low = fit_counts(mrc_w_template(model, method), data[0].of[method]);
        const mrc_fit high = fit_counts(mrc_w_template(model, method), data[1].of[method]);
        // The templates' noise moves both fits alike, and so leaves the slope alone.
        const double slope = (high.mass - low.mass) / (2 * step);
        const double slope_error = hypot(low.data_error, high.data_error) / (2 * step);
        const double misses[] = {1000 * (low.mass - true_m_w + step),
                                 1000 * (high.mass - true_m_w - step)};
        printf("%-29s %7.0f +- %2.0f %10.0f +- %2.0f %7.3f +- %.3f\n", method_names[method],
               misses[0], 1000 * low.error, misses[1], 1000 * high.error, slope, slope_error);
        lesson_result(misses[0], 1000 * low.error, "miss/lighter/%s", method_names[method]);
        lesson_result(misses[1], 1000 * high.error, "miss/heavier/%s", method_names[method]);
        lesson_result(slope, slope_error, "slope/%s", method_names[method]);
    }
}
