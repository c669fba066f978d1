#include "fit/templates/fit.h"
#include "harness/decays.h"
#include "harness/test.h"

#include <gsl/gsl_randist.h>

enum { bins = 400 };
static const mrc_nodes nodes = {0, 0.1};

static double gaussian(double x)
{
    return exp(-x * x / 2) / sqrt(2 * M_PI);
}

static mrc_template model;

static double centre_of(size_t bin)
{
    return 10 * ((double)bin + 0.5) / bins - 5;
}

/* The templates of a unit Gaussian's mean. They carry `noise` times a part of the score that no bin
 * sees, as unseen neutrinos give. */
static void fill_model(int trials, double noise)
{
    memset(&model, 0, sizeof model);
    uint64_t seed = 80;
    for (int i = 0; i < trials; i++) {
        const size_t bin = (size_t)(i / 2 % bins);
        const double hidden = noise * random_between(&seed, -1, 1);
        for (size_t node = 0; node < MRC_NODE_COUNT; node++) {
            const double mass = mrc_node_mass(nodes, node);
            mrc_template_fill(&model, bin, (size_t)i % 2, node,
                              gaussian(centre_of(bin) - mass) * (1 + mass * hidden));
        }
    }
}

/* From `events` whose histogram has no fluctuations. */
static mrc_fit fit_mean(double mean, double events, int trials, double noise)
{
    static double counts[MRC_TEMPLATE_BINS];
    fill_model(trials, noise);
    for (size_t bin = 0; bin < bins; bin++) {
        counts[bin] = events * gaussian(centre_of(bin) - mean) * 10 / bins;
    }
    return mrc_fit_templates(nodes, &(mrc_fit_part){.model = &model, .counts = counts}, 1);
}

TEST(a_gaussian_mean_is_found_with_its_known_error)
{
    const mrc_fit fit = fit_mean(0.137, 1e4, 40000, 0);
    EXPECT(fit.status == MRC_FIT_OK);
    EXPECT_NEAR(fit.mass, 0.137, 1e-4);
    EXPECT_NEAR(fit.data_error, 0.01, 1e-4);
    EXPECT(fit.error > fit.data_error && fit.chi_squared < 0.01);
}

TEST(noise_in_the_templates_makes_the_error_larger_and_never_smaller)
{
    const mrc_fit fit = fit_mean(0, 1e4, 16000, 5);
    EXPECT_NEAR(fit.noise_share, 0.17, 0.06);
    EXPECT_NEAR(fit.data_error * sqrt(1 - fit.noise_share), 0.01, 4e-4);
    EXPECT(fit_mean(0, 1e4, 16000, 20).status == MRC_FIT_INSENSITIVE);
}

TEST(a_minimum_beyond_the_nodes_is_reported)
{
    EXPECT(fit_mean(0.3, 1e4, 40000, 0).status == MRC_FIT_AT_EDGE);
}

TEST(a_fit_of_nonsense_ends_with_a_status)
{
    static double counts[MRC_TEMPLATE_BINS];
    const mrc_fit_part part = {.model = &model, .counts = counts};
    const double oddities[] = {0, NAN, INFINITY, -5, 1e308};
    for (size_t i = 0; i < 2 * sizeof oddities / sizeof *oddities; i++) {
        fill_model(i % 2 == 0 ? 0 : 4000, 0);
        counts[200] = counts[201] = oddities[i / 2];
        EXPECT(mrc_fit_templates(nodes, &part, 1).status != MRC_FIT_OK || oddities[i / 2] < 0);
        EXPECT(mrc_fit_templates((mrc_nodes){1, oddities[i / 2]}, &part, 1).status != MRC_FIT_OK);
    }
}

/* The tails, which say most about the mean, are thinned by 20 and weighted up. */
TEST(pulls_have_the_width_1_when_weights_depend_on_the_bin)
{
    enum { samples = 400, events = 20000 };
    const double thinning = 20;
    fill_model(40000, 0);
    for (size_t bin = 0; bin < bins; bin++) {
        model.weight_squared[bin] /= 1000; // These templates are exact.
    }
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    double pull_squares = 0, blind_squares = 0, chi_squared = 0, degrees_of_freedom = 0;
    for (int i = 0; i < samples; i++) {
        static double counts[MRC_TEMPLATE_BINS], variances[MRC_TEMPLATE_BINS];
        for (size_t bin = 0; bin < bins; bin++) {
            const double weight = fabs(centre_of(bin)) > 1 ? thinning : 1;
            const double expected = events * gaussian(centre_of(bin)) * 10 / bins;
            counts[bin] = weight * gsl_ran_poisson(random, expected / weight);
            variances[bin] = weight * counts[bin];
        }
        const mrc_fit fit =
            mrc_fit_templates(nodes, &(mrc_fit_part){&model, counts, variances, thinning}, 1);
        EXPECT(fit.status == MRC_FIT_OK);
        pull_squares += pow(fit.mass / fit.data_error, 2);
        blind_squares += fit.mass * fit.mass * events;
        chi_squared += fit.chi_squared;
        degrees_of_freedom += fit.degrees_of_freedom;
    }
    gsl_rng_free(random);
    EXPECT_NEAR(sqrt(pull_squares / samples), 1, 0.1);
    EXPECT(sqrt(blind_squares / samples) > 3);
    EXPECT_NEAR(chi_squared / degrees_of_freedom, 1, 0.15);
}
