/* The W mass from WW → ℓνℓν: the paper's fit, and better ones. */
#include "figures/w_mass.h"
#include "precision.h"
#include "proofs.h"
#include "shifts.h"

static void print_fits(const mrc_w_templates *model, const w_counts *data, double inverse_fb)
{
    static const char *const papers[] = {"80391.98 +- 3.60", "80389.42 +- 2.69", "", ""};
    printf("\nOne pseudo-experiment of %g/ab\n", inverse_fb / 1000);
    printf("%-22s %9s %6s %10s %6s %10s   %s\n", "", "m_W, MeV", "data", "templates", "both",
           "chi2/dof", "paper, at 5/ab");
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        const mrc_fit fit = fit_counts(mrc_w_template(model, method), data->of[method]);
        printf("%-22s %9.1f %6.1f %10.1f %6.1f %10.2f   %s\n", method_names[method],
               1000 * fit.mass, 1000 * fit.data_error, 1000 * fit.template_error, 1000 * fit.error,
               fit.chi_squared / fit.degrees_of_freedom, papers[method]);
        lesson_result(1000 * fit.mass, 1000 * fit.error, "m_W/%s", method_names[method]);
    }
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    mrc_w_templates *quiet[channel_count];
    mrc_w_templates *radiating[channel_count];
    for (w_channel channel = 0; channel <= MU_MU; channel++) {
        quiet[channel] = make_templates(w_pairs(channel, false), channel == E_MU ? 7e6 : 1.2e6, 1);
        radiating[channel] =
            make_templates(w_pairs(channel, true), channel == E_MU ? 2.5e6 : 6e5, 3);
    }
    print_errors(quiet, radiating);

    static w_counts pseudo_data;
    // Events of equal weight are slow to make, so the experiment has a fifth of the paper's.
    const double inverse_fb = lesson_is_quick() ? 250 : 1000;
    generate_data(quiet[0], true_m_w, events_in(quiet[0]) * inverse_fb / luminosity, 2,
                  &pseudo_data);
    print_fits(quiet[0], &pseudo_data, inverse_fb);
    print_pulls(quiet[0], &pseudo_data);
    print_template_scatter(quiet[0]);
    print_linearity(quiet[0]);
    print_shifts(quiet[0], radiating[0]);
    lesson_save_results("w-mass-results.csv");
    save_w_figures(quiet[0], &pseudo_data);

    for (w_channel channel = 0; channel <= MU_MU; channel++) {
        mrc_w_templates_free(quiet[channel]);
        mrc_w_templates_free(radiating[channel]);
    }
    return 0;
}
