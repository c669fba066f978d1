#include "analysis/fit/templates.h"
#include "harness/decays.h"
#include "harness/test.h"

enum { bins = 400 };
static const mrc_nodes nodes = {0, 0.1};

static double gaussian(double x)
{
    return exp(-x * x / 2) / sqrt(2 * M_PI);
}

/* The mean of a unit Gaussian, from `events` whose histogram has no fluctuations. The templates
 * carry `noise` times a part of the score that no bin sees, as unseen neutrinos give. */
static mrc_fit fit_mean(double mean, double events, int trials, double noise)
{
    static mrc_template model;
    static double counts[mrc_template_bins];
    memset(&model, 0, sizeof model);
    uint64_t seed = 80;
    for (int i = 0; i < trials; i++) {
        const size_t bin = (size_t)(i / 2 % bins);
        const double x = 10 * ((double)bin + 0.5) / bins - 5;
        const double hidden = noise * random_between(&seed, -1, 1);
        for (size_t node = 0; node < mrc_node_count; node++) {
            const double mass = mrc_node_mass(nodes, node);
            mrc_template_fill(&model, bin, (size_t)i % 2, node,
                              gaussian(x - mass) * (1 + mass * hidden));
        }
        counts[bin] = events * gaussian(x - mean) * 10 / bins;
    }
    return mrc_fit_templates(&(mrc_fit_input){nodes, {{&model, counts}}, 1});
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
