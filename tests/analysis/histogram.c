#include "analysis/histogram.h"
#include "harness/test.h"

TEST(a_histogram_accounts_for_every_weight)
{
    mrc_histogram histogram = mrc_histogram_make(0, 10, 5);
    const double values[] = {0, 1.99, 2, 10, -0.1, 10.1, NAN};
    for (size_t i = 0; i < MRC_COUNT(values); i++) {
        mrc_histogram_fill(&histogram, values[i], 3);
    }
    EXPECT_NEAR(histogram.weight[0], 6, 0);
    EXPECT_NEAR(histogram.weight_squared[0], 18, 0);
    EXPECT_NEAR(histogram.weight[1], 3, 0);
    EXPECT_NEAR(histogram.weight[4], 3, 0);
    EXPECT_NEAR(mrc_histogram_bin(&histogram, 5).weight, 9, 0);
    ck_assert_uint_eq(mrc_histogram_peak(&histogram), 0);
}

TEST(the_steepest_edges_of_a_box_are_its_sides)
{
    mrc_histogram histogram = mrc_histogram_make(0, 100, 100);
    for (int bin = 30; bin < 80; bin++) {
        mrc_histogram_fill(&histogram, bin + 0.5, 1);
    }
    EXPECT_NEAR(mrc_histogram_steepest(&histogram, +1, 4), 30, 1e-12);
    EXPECT_NEAR(mrc_histogram_steepest(&histogram, -1, 4), 80, 1e-12);
}
