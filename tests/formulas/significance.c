#include "harness/decays.h"
#include "harness/test.h"

#include <mrc/significance.h>

static double as_printed(long double s, long double b, long double error)
{
    const long double v = error * error;
    return (double)sqrtl(2 * ((s + b) * logl((s + b) * (b + v) / (b * b + (s + b) * v)) -
                              b * b / v * logl(1 + s * v / (b * (b + v)))));
}

TEST(z_a_agrees_with_the_formula_of_the_paper)
{
    uint64_t seed = 30;
    for (int i = 0; i < 2000; i++) {
        const double b = pow(10, random_between(&seed, -1, 4));
        const double s = b * pow(10, random_between(&seed, -2, 2));
        const double error = b * random_between(&seed, 0.01, 0.5);
        EXPECT_NEAR(mrc_significance_asimov(s, b, error).value / as_printed(s, b, error), 1, 1e-6);
    }
}

TEST(z_a_keeps_its_limits)
{
    EXPECT_NEAR(mrc_significance_asimov(0, 100, 5).value, 0, 0);
    EXPECT_NEAR(mrc_significance_asimov(10, 10, 0).value, sqrt(2 * (20 * log(2) - 10)), 1e-12);
    EXPECT_NEAR(mrc_significance_asimov(1e-6, 1e4, 500).value * sqrt(1e4 + 500 * 500), 1e-6, 1e-14);
}

TEST(z_a_refuses_impossible_counts)
{
    EXPECT(mrc_significance_asimov(-1, 10, 1).status == MRC_INVALID_ARGUMENT);
    EXPECT(mrc_significance_asimov(1, 0, 0).status == MRC_INVALID_ARGUMENT);
    EXPECT(mrc_significance_asimov(1, 10, NAN).status == MRC_INVALID_ARGUMENT);
}
