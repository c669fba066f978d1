#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/cuts.h>
#include <mrc/masses.h>

/* V_a is 30 GeV along x, V_b 40 GeV along y, and R a photon (10, 0, −6, 8), at 250 GeV. */
static mrc_entry sample_entry(void)
{
    return read_text(LHE_SAMPLE, mrc_selection_default()).first;
}

static double value_of(const char *text, bool is_cut, const mrc_entry *entry)
{
    mrc_error error = {0};
    mrc_expression *parsed = (is_cut ? mrc_cut_parse : mrc_variable_parse)(text, NULL, &error);
    ck_assert_msg(parsed != NULL, "%s", error.message);
    const double value = mrc_expression_value(parsed, entry);
    mrc_expression_free(parsed);
    return value;
}

TEST(variables_have_the_values_found_by_hand)
{
    const mrc_entry entry = sample_entry();
    const struct {
        const char *text;
        double value;
    } wanted[] = {
        {"e_a", 30},
        {"PT_B", 40},
        {"pz_miss", -8},
        {"cos_theta_r", 0.8},
        {"eta_r", log(3)},
        {"phi_b", M_PI_2},
        {"delta_r", M_PI_2},
        {"delta_phi - 90 deg", 0},
        {"m_vv", sqrt(2400)},
        {"p_vv", 50},
        {"pt_jet", 6},
        {"sqrt_s", 250},
        {"weight", 0.5},
        {"2 + 3 * 4 - 10 / 5 / 2 - 1", 12},
        {"-e_a + |px_miss| + max(1, min(5, sqrt(9))) + 500 MeV", 3.5},
        {"m_rc_min(40)", mrc_masses_from_event(entry.event, 40).m_rc_min},
        {"m_rc_max(0:40) - m_rc_max", mrc_masses_from_event_unequal(entry.event, 0, 40).m_rc_max -
                                          mrc_masses_from_event(entry.event, 0).m_rc_max},
    };
    for (size_t i = 0; i < MRC_COUNT(wanted); i++) {
        EXPECT_NEAR(value_of(wanted[i].text, false, &entry), wanted[i].value, 1e-9);
    }
}

/* A prior of 200 GeV leaves no solution, so that mass is unknown. */
static const struct {
    const char *text;
    bool holds;
} verdicts[] = {
    {"29 < e_a < 31", true},
    {"29 < e_a < 30", false},
    {"31 < e_a < 35", false},
    {"e_a >= 30 && e_b != 30", true},
    {"e_a > 0 or e_a > 99 and e_b > 99", true},
    {"not e_a > 99 and e_b > 99", false},
    {"m_rc_min(200) > 0", false},
    {"not m_rc_min(200) > 0", false},
    {"m_rc_min(200) > 0 or e_a > 0", true},
    {"not (m_rc_min(200) > 0 and e_a > 99)", true},
};

TEST_EACH(a_cut_holds_only_if_it_is_known_to, MRC_COUNT(verdicts))
{
    const mrc_entry entry = sample_entry();
    EXPECT_NEAR(value_of(verdicts[row].text, true, &entry), verdicts[row].holds, 0);
}

static const char *const mistakes[][2] = {
    {"", "character 1: a number or a variable"},
    {"m_rc_min", "character 9: a cut needs a comparison"},
    {"e_a = 3", "character 5: write =="},
    {"e_a > 3,5", "character 8: decimals take a point"},
    {"(e_a > 3", "character 9: a ')'"},
    {"e_a(40) > 3", "character 1: only m_rc_min"},
    {"m_rc_min(-1) > 3", "character 10: a prior"},
    {"e_a > 1 and 5", "character 9: 'and', 'or' and 'not' take comparisons"},
    {"e_a > 1 and m_rcmin > 3",
     "character 13: there is no variable 'm_rcmin' (did you mean m_rc_min?); the names are"},
    {"m_rc_min(40 deg) > 3", "character 10: a prior"},
    {"ecal (MeV) < 800", "in double quotes"},
    {"e_a / sqrt_s > 10%", "0.1 for 10%"},
};

TEST_EACH(a_mistyped_cut_gets_its_position, MRC_COUNT(mistakes))
{
    mrc_error error;
    ck_assert_ptr_null(mrc_cut_parse(mistakes[row][0], NULL, &error));
    EXPECT_HAS(error.message, mistakes[row][1]);
}

TEST(an_endless_cut_is_refused)
{
    static char text[20001];
    const char *const pieces[] = {"((", "--", "1+"};
    for (size_t i = 0; i < MRC_COUNT(pieces); i++) {
        for (size_t k = 0; k + 1 < sizeof text; k++) {
            text[k] = pieces[i][k % 2];
        }
        mrc_error error;
        ck_assert_ptr_null(mrc_cut_parse(text, NULL, &error));
        EXPECT_HAS(error.message, " too ");
    }
}

static reading read_with(const char *text, const char *const *cuts, size_t count)
{
    mrc_selection selection = mrc_selection_default();
    selection.cuts = cuts;
    selection.cut_count = count;
    return read_text(text, selection);
}

TEST(an_event_that_fails_is_kept_with_the_cut_that_it_fails)
{
    const char *const samples[] = {LHE_SAMPLE, HEPMC2_SAMPLE, HEPMC3_SAMPLE, CSV_SAMPLE};
    const char *const cuts[] = {"e_a > 10", "pt_jet < 7", "e_b < 35"};
    for (size_t i = 0; i < MRC_COUNT(samples); i++) {
        EXPECT(read_with(samples[i], cuts, 2).last.verdict == MRC_SELECTED);
        const reading result = read_with(samples[i], cuts, 3);
        EXPECT(result.count == 2 && result.last.verdict == MRC_FAILED_CUT &&
               result.last.cuts_passed == 2);
        EXPECT_NEAR(result.last.weight, 0.5, 0);
    }
}

TEST(a_cut_may_name_a_tables_own_columns)
{
    const char *table = "Run,is good,e_a," CSV_HEAD "7,True,1," CSV_EVENT "9,False,1," CSV_EVENT;
    const char *const cuts[] = {"run < 8", "\"is good\" == 1",
                                "e_a == 30 and \"e_a\" == 1 and run == 7", "lumi > 1"};
    for (size_t i = 0; i < 3; i++) {
        const reading result = read_with(table, &cuts[i], 1);
        EXPECT(result.first.verdict == MRC_SELECTED && result.last.verdict == MRC_FAILED_CUT);
    }
    EXPECT_HAS(read_with(table, &cuts[3], 1).error.message, "and the columns Run, is good");
    EXPECT_HAS(read_with(LHE_SAMPLE, cuts, 1).error.message, "no variable 'run'");
}

/* As the lessons, the plots and the paper's TeX have them, and with typos. */
static const char *const spellings[][2] = {
    {"m_RC^min > 90", "m_rc_min"},
    {"45 < m_LSP^max < 60", "m_lsp_max"},
    {"m_RC^max(40) > 110", "m_rc_max"},
    {"$m_{\\rm RC}^{\\min}$ > 90", "m_rc_min"},
    {"m^{max}_{RC} > 90", "m_rc_max"},
    {"m_RC > 90", "m_rc_min or m_rc_max"},
    {"Δm^max < 20", "delta_m_max"},
    {"e_a > 1 and ΔR > 0.4", "delta_r"},
    {"Δφ_VV < 3", "delta_phi"},
    {"p_T^miss > 5", "pt_miss"},
    {"p_{T,a} > 5", "pt_a"},
    {"MET > 5", "pt_miss"},
    {"|cos θ_a| < 0.9", "cos_theta_a"},
    {"abs(cos(theta_miss)) < 0.9", "cos_theta_miss"},
    {"m_μμ > 4", "m_vv"},
    {"E_Va > 4", "e_a"},
    {"pT > 4", "pt_a or pt_b"},
    {"√s > 200", "sqrt_s"},
    {"m_recoli > 4", "m_recoil"},
    {"ecal > 4", "\"ecal (MeV)\""},
};

TEST_EACH(a_name_as_it_is_printed_gets_an_offer_of_ours, MRC_COUNT(spellings))
{
    const char *table = "ecal (MeV)," CSV_HEAD "1," CSV_EVENT;
    EXPECT_HAS(read_with(table, spellings[row], 1).error.message,
               text_of("(did you mean %s?)", spellings[row][1]));
    const char *followed = text_of("%s > 0", spellings[row][1]);
    followed = strstr(followed, " or ") != NULL ? replaced(followed, " or ", " + ") : followed;
    EXPECT(!read_with(table, &followed, 1).failed);
}
