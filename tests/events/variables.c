#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/cuts.h>

/* In the PP frame, whose energy is 200 GeV, V_a is (50, 30, 0, 0), with a mass of 40, and V_b is
 * (40, 0, 40, 0). A boost along z with γ = 5/4 and γβ = 3/4 gives these, and R balances it. */
static const mrc_entry boosted = {
    .weight = 1,
    .event = {{62.5, 30, 0, 37.5}, {50, 0, 40, 30}, {137.5, -30, -40, 82.5}},
    .recoil = {150, 0, 0, -150}};

static double value_of(const char *text, const mrc_entry *entry)
{
    mrc_error error = {0};
    mrc_expression *parsed = mrc_variable_parse(text, NULL, &error);
    ck_assert_msg(parsed != NULL, "%s", error.message);
    const double value = mrc_expression_value(parsed, entry);
    mrc_expression_free(parsed);
    return value;
}

/* By hand, from the momenta above and from the functions' definitions. */
static const struct {
    const char *text;
    double value;
} by_hand[] = {
    {"m_pair", 200},
    {"e_a_pp", 50},
    {"E_B_PP", 40},
    {"pz_vv_pp", 0},
    {"p_miss_pp", 50},
    {"e_r_pp", 300},
    {"delta_eta_pp", 0},
    {"delta_r_pp", M_PI_2},
    {"m_rc_min_pp(10) - m_rc_min(10)", 0},
    {"m_a^2 + (m_pair - 2*e_a_pp) * (e_a_pp - p_a_pp)", 1600 + 100 * 20},
    {"-2^2", -4},
    {"(-2)^3", -8},
    {"2^3^2", 512},
    {"2**-1 * 4", 2},
    {"1 + 2 * 3^2 / 6", 4},
    {"100 GeV^2", 100},
    {"4e6 MeV²", 4},
    {"(2000 MeV)^2", 4},
    {"2 MeV^-1", 2000},
    {"5 GeV/c^2", 5},
    {"cos(60 deg) + sin(30°) + tan(45 deg)", 2},
    {"acos(0.5) + asin(0.5) + atan(1)", 0.75 * M_PI},
    {"atan2(py_miss, -py_b)", -0.75 * M_PI},
    {"exp(2 * log(3)) + log10(1000) + pow(2, 3) + hypot(3, 4)", 25},
    {"cosh(log(2)) + sinh(log(2)) + tanh(log(2))", 1.25 + 0.75 + 0.6},
    {"acosh(1.25) + asinh(0.75) + atanh(0.6)", 3 * M_LN2},
};

TEST_EACH(powers_functions_and_the_pair_frame_give_the_values_found_by_hand, MRC_COUNT(by_hand))
{
    EXPECT_NEAR(value_of(by_hand[row].text, &boosted), by_hand[row].value, 1e-9);
}

TEST(a_function_is_unknown_outside_its_domain_and_of_the_unknown)
{
    const char *const texts[] = {"acos(2)", "log(-1)", "(-8)^0.5", "m_rc_min(500)^0",
                                 "hypot(1 / 0, m_rc_min(500))"};
    for (size_t i = 0; i < MRC_COUNT(texts); i++) {
        EXPECT(isnan(value_of(texts[i], &boosted)));
    }
}

TEST(every_listed_variable_is_understood_and_keeps_to_its_range)
{
    mrc_variable_info each, earlier;
    size_t count = 0;
    for (; mrc_variable_describe(count, &each); count++) {
        const double value = value_of(each.name, &boosted);
        // R has no azimuth, since it goes along the beams.
        EXPECT((value >= each.low && value <= each.high) || strcmp(each.name, "phi_r") == 0);
        EXPECT(*each.meaning != '\0' && *each.symbol != '\0');
        if (strcmp(each.name, "pt_jet") != 0) {
            EXPECT(isnan(value_of(text_of("%s_pp", each.name), &boosted)) == isnan(value));
        }
        for (size_t i = 0; i < count && mrc_variable_describe(i, &earlier); i++) {
            EXPECT(strcmp(each.name, earlier.name) != 0);
        }
    }
    EXPECT(count > 60);
    ck_assert_ptr_null(mrc_variable_parse("pt_jet_pp", NULL, NULL));
}

/* An empty warning means that the cut is sound. */
static const char *const mistakes[][2] = {
    {"e_a^2 > e_b", "mixes units"},
    {"e_a > 5 GeV^2", "mixes units"},
    {"cos(e_a) > 0", "mixes units"},
    {"2^e_a > 3", "mixes units"},
    {"atan2(e_a, eta_a) > 0", "mixes units"},
    {"cos_theta_a > cos(30)", "write 30 deg"},
    {"acos(cos_theta_a) < 170", "write 170 deg"},
    {"sin(phi_a) > 2", "never true"},
    {"pz_a^2 < -1", "never true"},
    {"pz_a^2 < 4 and pz_a > 3", "never true"},
    {"pz_a^2 > 4 and pz_a < 1", ""},
    {"pz_a^3 < -1 and pz_a^-1 < -1e-3", ""},
    {"(e_a^2 - pz_a^2)^0.5 > pt_b", ""},
    {"m_vv^2 > 100 GeV^2", ""},
    {"exp(-e_a / 10) < 0.5 and log(e_a) > 1", ""},
    {"log(pz_a) < -3 and cosh(eta_a) < 1.1", ""},
};

TEST_EACH(units_and_ranges_follow_powers_and_functions, MRC_COUNT(mistakes))
{
    mrc_error warning = {0};
    mrc_expression *cut = mrc_cut_parse(mistakes[row][0], NULL, NULL);
    EXPECT(cut != NULL);
    mrc_expression_free(cut);
    const bool has_mistake = mrc_cut_warning(mistakes[row], 1, 0, &warning);
    ck_assert_msg(has_mistake == (*mistakes[row][1] != '\0'), "%s %s", mistakes[row][0],
                  warning.message);
    EXPECT_HAS(warning.message, mistakes[row][1]);
}

/* The variables m_pair and e_a_pp would be 250 and 30 here. */
static const char own_columns[] =
    "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s,M_pair,e_a_pp,exp,ecal_mev,theta_deg\n"
    "30,30,0,0,40,0,40,0,250,-7,900,12,800,60\n";
static const char *const stored_cuts[] = {"m_pair == -7",
                                          "e_a_pp > ecal_mev",
                                          "exp == 12 and exp(0) == 1",
                                          "m_pair < 0 and abs(e_b_pp - 40) < 1e-9",
                                          "abs(cos(theta_deg) - 0.5) < 1e-9",
                                          "0.63 GeV^2 < ecal_mev^2 < 0.65 GeV^2"};

TEST_EACH(a_table_keeps_its_own_columns_beside_younger_names, MRC_COUNT(stored_cuts))
{
    mrc_selection selection = mrc_selection_default();
    selection.cuts = &stored_cuts[row];
    selection.cut_count = 1;
    ck_assert_int_eq(read_text(own_columns, selection).first.verdict, MRC_SELECTED);
}

/* By hand, in the other form of Tovey's: m_a² + m_b² + 2 (E_Ta E_Tb + p_Ta·p_Tb). */
TEST(m_ct_is_the_contransverse_mass)
{
    EXPECT_NEAR(value_of("m_ct^2", &boosted), 40 * 40 + 2 * 50 * 40, 1e-9);
    const mrc_entry parallel = {.event = {.visible_a = {5, 3, 0, 4}, .visible_b = {13, 12, 0, -5}}};
    EXPECT_NEAR(value_of("m_ct", &parallel), 12, 1e-12);
    const mrc_entry opposite = {
        .event = {.visible_a = {5, 3, 0, 4}, .visible_b = {13, -12, 0, -5}}};
    EXPECT_NEAR(value_of("m_ct", &opposite), 0, 1e-6);
}
