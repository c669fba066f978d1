#include "harness/files.h"
#include "harness/test.h"
#include "support/array.h"

#include <mrc/masses.h>
#include <mrc/optimiser.h>

static mrc_entry muons(double energy_a, double energy_b, double degrees)
{
    const double angle = degrees * M_PI / 180;
    return (mrc_entry){.event = mrc_event_from_beams(
                           mrc_beams_symmetric(240), (mrc_vec4){energy_a, energy_a, 0, 0},
                           (mrc_vec4){energy_b, energy_b * cos(angle), energy_b * sin(angle), 0},
                           (mrc_vec4){0})};
}

typedef struct verdict {
    size_t cuts_passed;
    unsigned regions; /* One bit for each. */
} verdict;

static verdict judge(mrc_entry entry)
{
    mrc_regions *regions = mrc_regions_parse(mrc_regions_of_paper(), "paper", NULL);
    mrc_yields *yields = mrc_yields_new(regions);
    verdict found = {mrc_yields_count(yields, &entry, 2), 0};
    for (size_t i = 0; mrc_regions_name(regions, i) != NULL; i++) {
        found.regions |= mrc_yields_in_region(yields, i).weight_squared == 4 ? 1U << i : 0;
    }
    mrc_yields_free(yields);
    mrc_regions_free(regions);
    return found;
}

TEST(cuts_and_regions_take_what_the_table_says)
{
    ck_assert_uint_eq(judge(muons(45, 45, 170)).cuts_passed, 2);
    ck_assert_uint_eq(judge(muons(20, 70, 120)).cuts_passed, 3);
    ck_assert_uint_eq(judge(muons(5, 5, 90)).regions, 1U << 11);
    ck_assert_uint_eq(judge(muons(16, 17, 90)).regions, 1U << 10);
    ck_assert_uint_eq(judge(muons(16, 19, 120)).regions & 1U << 10, 0);
    ck_assert_uint_eq(judge(muons(58, 58, 30)).regions & 3, 3);
}

/* Its m_RC^max(80) is above 105 GeV, as the table prints the cut, but its m_RC^min(80) is not. */
TEST(srm_05_cuts_on_the_lower_bound)
{
    const mrc_masses wide = mrc_masses_from_event(muons(30, 30, 150).event, 80);
    EXPECT(wide.m_lsp_max > 80 && wide.m_lsp_max < 95 && wide.m_rc_max > 105);
    ck_assert_uint_eq(judge(muons(30, 30, 150)).cuts_passed, 4);
    ck_assert_uint_eq(judge(muons(30, 30, 150)).regions & 1U << 6, 0);
    ck_assert_uint_ne(judge(muons(30, 30, 60)).regions & 1U << 6, 0);
}

TEST(a_default_sample_takes_the_regions_choice_of_v)
{
    mrc_regions *regions = mrc_regions_parse("visible = muons\n[A]\ne_a > 0", "mine", NULL);
    mrc_yields *yields = mrc_yields_new(regions);
    EXPECT(mrc_yields_count_sample(
        yields, mrc_sample_default((const char *const[]){"builtin:ww"}, 1), NULL));
    EXPECT_NEAR(mrc_yields_in_region(yields, 0).events / 200, 0.25, 0.1);
    mrc_yields_free(yields);
    mrc_regions_free(regions);
}

TEST(a_mistyped_name_gives_no_quiet_yield_of_0)
{
    mrc_regions *regions = mrc_regions_parse("[A]\nm_rcmin > 1", "mine", NULL);
    mrc_yields *yields = mrc_yields_new(regions);
    const mrc_entry entry = muons(30, 40, 90);
    mrc_yields_count(yields, &entry, 1);
    EXPECT(isnan(mrc_yields_in_region(yields, 0).weight));
    mrc_yields_free(yields);
    mrc_regions_free(regions);
}

static const char *const bad_regions[][2] = {
    {"", "mine: there is no region"},
    {"e_a > 1\n", "mine:1: cuts stand under"},
    {"[A]\n[B]\ne_a > 1\n", "mine:1: the region has no cut"},
    {"[A]\ne_a > 1\n[A]\ne_a > 2\n", "mine:3: there are two regions"},
    {"[A]\ne_a >\n", "mine:2: in 'e_a >', at character 6"},
    {"[=1+1]\ne_a > 1\n", "mine:1: a heading"},
    {"[A]\ne_a > 1\n[preselection]\n", "mine:3: [preselection] comes once"},
    {"[A]\ne_a > 1\n[Pre-selection]\ne_b > 1\n", "mine:3: [preselection] comes once"},
    {"systematic = 5\n", "mine:1: systematic is '5'"},
    {"sqrt_s = 240 deg\n", "mine:1: sqrt_s is '240 deg'"},
    {"sqrt_s = 3,000\n", "mine:1: sqrt_s is '3,000'"},
    {"sqrt_s >= 240\n", "mine:1: cuts stand under"},
    {"visible = taus\n", "mine:1: visible is 'taus'"},
    {"sytematic = 0.1\n", "did you mean systematic?"},
    {"lumi = 5000\n", "they are visible, sqrt_s and systematic"},
    {"[A]\nsystematic = 0.1\n", "mine:2: a setting stands at the top"},
};

TEST_EACH(a_mistake_in_regions_gets_its_line, MRC_COUNT(bad_regions))
{
    mrc_error error;
    ck_assert_ptr_null(mrc_regions_parse(bad_regions[row][0], "mine", &error));
    EXPECT_HAS(error.message, bad_regions[row][1]);
}

/* The signal has e_a = 58, and the background is flat from 1 to 60. */
TEST(the_optimiser_finds_the_window_round_a_signal)
{
    const mrc_cut_choice choices[] = {{"e_a", (double[]){20, 50, 57, 59}, 4},
                                      {"-e_a", (double[]){-59, -55}, 2}};
    mrc_optimiser *optimiser = mrc_optimiser_new(choices, 2, NULL);
    for (int i = 0; i < 5900; i++) {
        const mrc_entry background = muons(1.005 + 0.01 * i, 30, 90);
        mrc_optimiser_count(optimiser, &background, 1, false);
    }
    const mrc_entry signal = muons(58, 30, 90);
    mrc_optimiser_count(optimiser, &signal, 50, true);
    double best[2];
    EXPECT_NEAR(mrc_optimiser_best(optimiser, MRC_STATISTIC_SIMPLE, 0, 2, best),
                50 / sqrt(250 + sqrt(200)), 1e-9);
    EXPECT(best[0] == 57 && best[1] == -59);
    EXPECT_NEAR(mrc_optimiser_best(optimiser, MRC_STATISTIC_SIMPLE, 0, 1, NULL),
                50 / sqrt(350 + sqrt(300)), 1e-9);
    mrc_optimiser_clear_signal(optimiser);
    EXPECT_NEAR(mrc_optimiser_best(optimiser, MRC_STATISTIC_SIMPLE, 0, 2, NULL), 0, 0);
    mrc_optimiser_free(optimiser);
}
