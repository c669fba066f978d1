#include "../../bench/pair_toys.h"
#include "harness/test.h"

/* The corners of the map in docs/fit-pair.md, and what lies beside it. */
static const pair_toys corners[] = {
    {"smallest gap", 100, 99, 200, .cut = NULL},
    {"slowest parents", 119.88, 40, 200, .cut = NULL},
    {"fastest parents, no mass", 12, 0, 200, .cut = NULL},
    {"fastest parents, smallest gap", 12, 11.88, 1000, .cut = NULL},
    {"slow V", 100, 19, 300, .m_visible = 80.4},
};

/* The bounds are 3.5 standard errors of a mean and of a width of so many unit Gaussians. */
TEST_EACH(the_pulls_of_the_pair_fit_are_unit_gaussians, MRC_COUNT(corners))
{
    const double fits = 25;
    const pair_pulls pulls = pair_pulls_of(&corners[row], (size_t)fits, 20 + (uint64_t)row);
    EXPECT((double)pulls.answers >= 0.9 * fits && pulls.warned <= 2);
    for (size_t i = 0; i < 2; i++) {
        EXPECT_NEAR(pulls.mean[i], 0, 3.5 / sqrt(fits));
        EXPECT_NEAR(pulls.width[i], 1, 3.5 / sqrt(2 * fits));
    }
}

/* Each would bias the masses by many times their errors. */
static const pair_toys untold[] = {
    {"resolution", 100, 40, 1000, .resolution = 0.005, .is_untold = true},
    {"resolution, small gap", 100, 95, 1000, .resolution = 0.01, .is_untold = true},
    {"radiation", 100, 40, 1000, .has_radiation = true, .is_untold = true},
};

TEST_EACH(what_the_pair_fit_was_not_told_draws_a_warning_and_no_bias, MRC_COUNT(untold))
{
    const double fits = 4;
    const pair_pulls pulls = pair_pulls_of(&untold[row], (size_t)fits, 30 + (uint64_t)row);
    EXPECT((double)pulls.warned == fits);
    EXPECT_NEAR(pulls.mean[0], 0, 3.5 / sqrt(fits));
    EXPECT_NEAR(pulls.mean[1], 0, 3.5 / sqrt(fits));
}
