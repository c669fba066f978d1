#include "precision.h"

// [asimov]
/* The error of a fit to exactly the expected events, in MeV. */
static double expected_error(mrc_w_templates *const *channels, size_t count, mrc_w_method method)
{
    static double counts[channel_count][MRC_TEMPLATE_BINS];
    mrc_fit_part parts[channel_count];
    for (size_t i = 0; i < count; i++) {
        expect_counts(mrc_w_template(channels[i], method), true_m_w, luminosity, counts[i]);
        parts[i] =
            (mrc_fit_part){.model = mrc_w_template(channels[i], method), .counts = counts[i]};
    }
    const mrc_fit fit = lesson_fit(nodes, parts, count);

    // Noise in the templates makes a fit a little worse than it need be; this takes that out.
    return 1000 * fit.data_error * sqrt(1 - fit.noise_share);
}
// [asimov]

/* All that the two leptons tell of the mass, for each fb⁻¹. */
static mrc_information information_in(w_channel channel)
{
    mrc_sampling sampling = lesson_sampling(lesson_trials(channel == E_MU ? 2.4e4 : 4e3), 4);
    // These few trials are slow ones, so it pays to choose them well.
    sampling.tuning_trials = 100000;
    lesson_progress("integrating over the neutrinos");
    mrc_information information;
    mrc_error error;
    lesson_require(mrc_w_information(w_pairs(channel, false), mrc_selection_default(), sampling,
                                     &information, &error),
                   &error);
    lesson_progress("%s", "");
    return information;
}

static void print_limits(mrc_w_templates *const *channels)
{
    mrc_information sum = {0};
    for (w_channel channel = 0; channel <= MU_MU; channel++) {
        const mrc_information part = information_in(channel);
        sum = (mrc_information){sum.value + part.value, hypot(sum.error, part.error)};
        if (channel != E_E) {
            const double limit = 1000 / sqrt(luminosity * sum.value);
            printf("%-34s %8.2f +- %.2f; the joint fit is %.2f times that\n",
                   channel == E_MU ? "limit for two leptons, e-mu"
                                   : "limit for two leptons, all three",
                   limit, limit * sum.error / sum.value / 2,
                   expected_error(channels, channel + 1, MRC_W_JOINT) / limit);
            lesson_result(limit, limit * sum.error / sum.value / 2, "limit/%s",
                          channel == E_MU ? "e-mu" : "all");
        }
    }
}

void print_errors(mrc_w_templates *const quiet[channel_count],
                  mrc_w_templates *const radiating[channel_count])
{
    static const char *const papers[method_count] = {"3.60", "2.69", "", "", ""};
    printf("%-34s %12s %10s %7s\n", "Statistical error in MeV, 5/ab", "no radiation", "radiation",
           "paper");
    for (size_t i = 0; i < method_count; i++) {
        const mrc_w_method method = (mrc_w_method)((i + MRC_W_ENERGY) % method_count);
        char name[64];
        snprintf(name, sizeof name, "%s, e-mu", method_names[method]);
        const double errors[] = {expected_error(quiet, 1, method),
                                 expected_error(radiating, 1, method)};
        printf("%-34s %12.2f %10.2f %7s\n", name, errors[0], errors[1], papers[method]);
        lesson_result(errors[0], NAN, "error/no radiation/%s", method_names[method]);
        lesson_result(errors[1], NAN, "error/radiation/%s", method_names[method]);
    }
    printf("%-34s %12.2f %10.2f\n", "joint, with e-e and mu-mu",
           expected_error(quiet, 3, MRC_W_JOINT), expected_error(radiating, 3, MRC_W_JOINT));
    printf("%-34s %12.2f %10.2f\n", "millions of e-mu events", 1e-6 * events_in(quiet[0]),
           1e-6 * events_in(radiating[0]));
    print_limits(quiet);
}
