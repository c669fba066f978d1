/* The W mass from WW → ℓνℓν: the paper's fit, and better ones. */
#include "study.h"

mrc_process w_pairs(mrc_w_channel channel, bool has_radiation)
{
    mrc_process setting = mrc_process_default(MRC_PROCESS_WW);
    setting.model.m_w = true_m_w;
    setting.has_radiation = has_radiation;
    const mrc_selection selection = mrc_selection_default();
    return mrc_w_process(setting, channel, &selection);
}

mrc_w_templates *make_templates(mrc_process process, double trials, uint64_t seed)
{
    // Even the quick setting needs enough for the templates to be more than noise.
    const uint64_t count = (uint64_t)fmax((double)lesson_trials(trials), fmin(trials, 3e5));
    lesson_progress("simulating %.1f million events", 1e-6 * (double)count);
    mrc_w_templates *templates = lesson_allocate(sizeof *templates);
    mrc_generator *generator = lesson_generator(process, count);
    mrc_error error;
    const mrc_run run = {generator, mrc_selection_default(), count, seed,
                         .stream = MRC_STREAM_TEMPLATES};
    lesson_require(mrc_w_fill_templates(run, nodes, templates, &error), &error);
    free(generator);
    lesson_progress("%s", "");
    return templates;
}

void expect_counts(const mrc_template *sample, double m_w, double inverse_fb,
                   double counts[MRC_TEMPLATE_BINS])
{
    mrc_template_at(sample, nodes, m_w, counts);
    for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
        counts[bin] *= inverse_fb;
    }
}

mrc_fit_input input_of(const mrc_template *model, const double *counts)
{
    return (mrc_fit_input){nodes, {{.model = model, .counts = counts}}, 1};
}

// [asimov]
/* The error of a fit to exactly the expected events, in MeV. */
static double expected_error(mrc_w_templates *const *channels, size_t count, mrc_w_method method)
{
    static double counts[mrc_w_channel_count][MRC_TEMPLATE_BINS];
    mrc_fit_input input = {.nodes = nodes, .part_count = count};
    for (size_t i = 0; i < count; i++) {
        expect_counts(&channels[i]->of[method], true_m_w, luminosity, counts[i]);
        input.parts[i] = (mrc_fit_part){.model = &channels[i]->of[method], .counts = counts[i]};
    }
    const mrc_fit fit = lesson_fit(&input);

    // Noise in the templates makes a fit a little worse than it need be; this takes that out.
    return 1000 * fit.data_error * sqrt(1 - fit.noise_share);
}
// [asimov]

static double events_in(const mrc_w_templates *sample)
{
    double counts[MRC_TEMPLATE_BINS];
    expect_counts(&sample->of[MRC_W_MIN], true_m_w, luminosity, counts);
    double sum = 0;
    for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
        sum += counts[bin];
    }
    return sum;
}

static void print_limits(mrc_w_templates *const *channels)
{
    information sum = {0};
    for (mrc_w_channel channel = 0; channel < mrc_w_channel_count; channel++) {
        lesson_progress("integrating over the neutrinos");
        const information part =
            information_in_leptons(w_pairs(channel, false), channel == MRC_W_E_MU ? 2.4e4 : 4e3);
        sum = (information){sum.value + part.value, hypot(sum.error, part.error)};
        lesson_progress("%s", "");
        if (channel != MRC_W_E_E) {
            const double limit = 1000 / sqrt(sum.value);
            printf("%-34s %8.2f +- %.2f; the joint fit is %.2f times that\n",
                   channel == MRC_W_E_MU ? "limit for two leptons, e-mu"
                                         : "limit for two leptons, all three",
                   limit, limit * sum.error / sum.value / 2,
                   expected_error(channels, channel + 1, MRC_W_JOINT) / limit);
        }
    }
}

static void print_errors(mrc_w_templates *const *quiet, mrc_w_templates *const *radiating)
{
    static const char *const papers[mrc_w_method_count] = {"3.60", "2.69", "", "", ""};
    printf("%-34s %12s %10s %7s\n", "Statistical error in MeV, 5/ab", "no radiation", "radiation",
           "paper");
    for (size_t i = 0; i < mrc_w_method_count; i++) {
        const mrc_w_method method = (mrc_w_method)((i + MRC_W_ENERGY) % mrc_w_method_count);
        printf("%-34s %12.2f %10.2f %7s\n", mrc_phrase_of("%s, e-mu", method_names[method]).text,
               expected_error(quiet, 1, method), expected_error(radiating, 1, method),
               papers[method]);
    }
    printf("%-34s %12.2f %10.2f\n", "joint, with e-e and mu-mu",
           expected_error(quiet, 3, MRC_W_JOINT), expected_error(radiating, 3, MRC_W_JOINT));
    printf("%-34s %12.2f %10.2f\n", "millions of e-mu events", 1e-6 * events_in(quiet[0]),
           1e-6 * events_in(radiating[0]));
    print_limits(quiet);
}

static void print_fits(const mrc_w_templates *model, const mrc_w_counts *data)
{
    static const char *const papers[] = {"80391.98 +- 3.60", "80389.42 +- 2.69", "", ""};
    printf("\n%-22s %9s %6s %10s %6s %10s   %s\n", "One pseudo-experiment", "m_W, MeV", "data",
           "templates", "both", "chi2/dof", "paper");
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        const mrc_fit_input input = input_of(&model->of[method], data->of[method]);
        const mrc_fit fit = lesson_fit(&input);
        printf("%-22s %9.1f %6.1f %10.1f %6.1f %10.2f   %s\n", method_names[method],
               1000 * fit.mass, 1000 * fit.data_error, 1000 * fit.template_error, 1000 * fit.error,
               fit.chi_squared / fit.degrees_of_freedom, papers[method]);
    }
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    mrc_w_templates *quiet[mrc_w_channel_count];
    mrc_w_templates *radiating[mrc_w_channel_count];
    for (mrc_w_channel channel = 0; channel < mrc_w_channel_count; channel++) {
        quiet[channel] =
            make_templates(w_pairs(channel, false), channel == MRC_W_E_MU ? 13e6 : 1.5e6, 1);
        radiating[channel] =
            make_templates(w_pairs(channel, true), channel == MRC_W_E_MU ? 3e6 : 8e5, 3);
    }
    print_errors(quiet, radiating);

    mrc_w_templates *truth = make_templates(w_pairs(MRC_W_E_MU, false), 7e6, 2);
    static mrc_w_counts pseudo_data;
    draw_pseudo_data(truth, &pseudo_data);
    print_fits(quiet[0], &pseudo_data);
    print_pulls(quiet[0], truth);
    print_template_scatter(quiet[0]);
    print_linearity(quiet[0], truth);
    print_shifts(quiet[0], radiating[0]);
    save_w_figures(quiet[0], &pseudo_data);

    free(truth);
    for (mrc_w_channel channel = 0; channel < mrc_w_channel_count; channel++) {
        free(quiet[channel]);
        free(radiating[channel]);
    }
    return 0;
}
