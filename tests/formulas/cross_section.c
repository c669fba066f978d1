#include "harness/test.h"

#include <mrc/cross_section.h>

static mrc_value at_240(double m_smuon)
{
    return mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, m_smuon);
}

/* The paper's formula with α = 1/127.9 and sin²θ_W = 0.2312, worked out by a separate program that
 * is not in this repository, and rounded to 0.1 fb. The paper prints 23.9, 17.0 and 11.1 fb. */
TEST(the_smuon_formula_gives_the_check_values)
{
    EXPECT_NEAR(at_240(115).value, 23.7, 0.05);
    EXPECT_NEAR(at_240(116).value, 17.1, 0.05);
    EXPECT_NEAR(at_240(117).value, 11.2, 0.05);
}

TEST(the_smuon_formula_ends_at_threshold)
{
    EXPECT_NEAR(at_240(120).value, 0, 0);
    EXPECT_NEAR(at_240(126).value, 0, 0);
    EXPECT(at_240(-1).status == MRC_INVALID_ARGUMENT);
}
