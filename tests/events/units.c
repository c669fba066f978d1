/* Mistakes in cuts. What each must give is worked out by hand, from the definitions. */
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/cuts.h>

/* The warnings about the cuts, which are given with semicolons between them. */
static const char *warnings_of(const char *joined)
{
    const char *cuts[8], *all = "";
    size_t count = 0;
    for (const char *rest = joined; *rest != '\0'; rest += *rest == ';') {
        cuts[count++] = text_of("%.*s", (int)strcspn(rest, ";"), rest);
        rest += strcspn(rest, ";");
    }
    for (size_t i = 0; i < count; i++) {
        mrc_error warning;
        all = mrc_cut_warning(cuts, count, i, &warning) ? text_of("%s%s\n", all, warning.message)
                                                        : all;
    }
    return all;
}

/* V_a is 30 GeV along x, and V_b 40 GeV along y. */
static const char table[] =
    "ecal (MeV),hcal_gev,theta [deg],tilt_mrad,E_rad,trackTeV,plain," CSV_HEAD
    "500,2,30,20,3,0.002,0.5," CSV_EVENT;

static reading read_with(const char *text, const char *cut)
{
    mrc_selection selection = mrc_selection_default();
    selection.cuts = &cut;
    selection.cut_count = 1;
    return read_text(text, selection);
}

static const struct {
    const char *text;
    bool holds;
} meant[] = {
    {"-30 < phi_b < 30 deg", false},
    {"100 < phi_b < 120 deg", false},
    {"80 deg < phi_b < 85", false},
    {"95° > delta_phi > 85", true},
    {"-2 < phi_b - 1.5 < 2 deg", false},
    {"10 deg < delta_phi < 3", true},
    {"0 < delta_phi < 100 degrees", true},
    {"29000 < e_a < 31000 MeV", true},
    {"500 MeV < e_a < 31", true},
    {"20 < e_a < 0.031 TeV", true},
    {"delta_phi < 1571 mrad and delta_phi > 1.57 rad", true},
    {"p_a > 29 GeV/c and m_vv < 50 GeV/c^2", true},
    {"\"ecal (MeV)\" < 800 MeV", true},
    {"\"ecal (MeV)\" < 0.4 GeV", false},
    {"\"ecal (MeV)\" == 0.5 GeV and \"ecal (MeV)\" == 500 MeV", true},
    {"400 < \"ecal (MeV)\" < 800 MeV", true},
    {"400 < \"ecal (MeV)\" < e_a", true},
    {"0.4 GeV < \"ecal (MeV)\" < 0.6 GeV", true},
    {"\"ecal (MeV)\" < 0.1 * e_a", true},
    {"\"ecal (MeV)\" > 0.001 * sqrt_s and \"ecal (MeV)\" < 3 * sqrt_s / 1000", true},
    {"2.4 < \"ecal (MeV)\" + hcal_gev < 2.6", true},
    {"max(\"ecal (MeV)\", hcal_gev) == 2 GeV", true},
    {"\"theta [deg]\" <= 30 deg and \"theta [deg]\" >= 30 deg", true},
    {"\"theta [deg]\" < delta_phi", true},
    {"tilt_mrad < 2 deg", true},
    {"trackTeV > 1 GeV", true},
    {"E_rad > 2500 MeV", true},
    // A column against a bare number, or converted by hand, stands as it is.
    {"499 < \"ecal (MeV)\" < 501", true},
    {"\"ecal (MeV)\" / 1000 > 0.4 GeV", true},
    {"\"ecal (MeV)\" * 0.001 / e_a > 0.01", true},
    {"\"ecal (MeV)\" > 1000 * hcal_gev / 5", true},
    {"\"theta [deg]\" * 3.1416 / 180 > delta_phi / 4", true},
    {"plain == 500 MeV", true},
};

TEST_EACH(units_are_read_as_they_were_meant, MRC_COUNT(meant))
{
    const reading result = read_with(table, meant[row].text);
    ck_assert_msg(!result.failed, "%s", result.error.message);
    ck_assert_int_eq(result.first.verdict, meant[row].holds ? MRC_SELECTED : MRC_FAILED_CUT);
    ck_assert_str_eq(warnings_of(meant[row].text), "");
}

/* A mistake, a part of its warning and, if that gives advice, the cut that follows it. */
static const char *const mistakes[][3] = {
    {"delta_phi < 170",
     "always true, since delta_phi is never above 3.142 radians (180 deg); "
     "for degrees, write 170 deg",
     "delta_phi < 170 deg"},
    {"phi_a > -30 and phi_a < 30 deg", "write -30 deg", "phi_a > -30 deg and phi_a < 30 deg"},
    {"abs(phi_a - phi_b) > 20", "write 20 deg", "abs(phi_a - phi_b) > 20 deg"},
    {"abs(delta_phi - 180) > 10 deg", "write 180 deg", "abs(delta_phi - 180 deg) > 10 deg"},
    {"delta_phi / 2 < 1 GeV", "mixes units"},
    {"0 < phi_a < 270", "never above 3.142 radians (180 deg)\n"},
    {"delta_phi > 200 deg", "never true"},
    {"e_a > 30 deg", "e_a is an energy, momentum or mass, but 30 deg is an angle"},
    {"delta_phi < 3 GeV", "mixes units"},
    {"|cos_theta_miss| < 20 deg", "mixes units"},
    {"eta_a < 2 GeV", "mixes units"},
    {"e_a / sqrt_s > 30 GeV", "mixes units"},
    {"e_a + phi_a > 3", "mixes units"},
    {"\"theta [deg]\" < 5 GeV", "mixes units"},
    {"\"ecal (MeV)\" / e_a < 0.1", "\"ecal (MeV)\" / 1000", "\"ecal (MeV)\" / 1000 / e_a < 0.1"},
    {"\"ecal (MeV)\" < 10 * e_a", "not taken to convert", "\"ecal (MeV)\" / 1000 < 0.01 * e_a"},
    {"trackTeV < e_a / 1000", "not taken to convert", "trackTeV * 1000 < e_a"},
    {"delta_phi * 180 / 3.14159 > 170 deg", "converts twice", "delta_phi > 170 deg"},
    {"1000 * e_a > 500 MeV", "converts twice", "1000 * e_a > 500"},
    {"abs(m_vv - 91200) > 5", "write 91200 MeV", "abs(m_vv - 91200 MeV) > 5"},
    {"abs(m_vv - 3097) < 50 MeV", "write 3097 MeV", "abs(m_vv - 3097 MeV) < 50 MeV"},
    {"2 < delta_phi < 170 deg", "give both ends", "2 deg < delta_phi < 170 deg"},
    {"500 MeV < e_a < 800", "is not read as 800 MeV", "500 MeV < e_a < 800 GeV"},
    {"cos_theta_a > 1", "never true, since cos_theta_a is never above 1"},
    {"abs(cos_theta_a) < 95", "always true"},
    {"m_rc_min < -5", "never below 0"},
    {"m_vv > -80", "always true"},
    {"100 < m_vv < 80", "never true; write 80 < m_vv < 100 to", "80 < m_vv < 100"},
    {"m_vv < 80 and m_vv > 100", "not (80 < m_vv < 100)", "not (80 < m_vv < 100)"},
    {"m_vv > 80 or m_vv < 100", "always true"},
    {"80 < m_vv > 100", "opposite ways", "80 < m_vv < 100"},
    {"not (100 < m_vv < 80) and e_a > 5", "never true"},
    {"90 < m_vv < 90", "never true"},
    {"e_a > 50 and e_b > 5 and 40 > E_A", "never true"},
    {"60 < e_a + e_b < 50", "never true"},
    {"e_a > e_a", "never true"},
    {"not e_a >= 0", "never true"},
    {"run == 1 and run == 2", "never true"},
    {"m_vv > 100;e_a > 5;m_vv < 80", "'m_vv < 80' is never true together with 'm_vv > 100'"},
    {"abs(m_vv - 91.2) > 10;85 < m_vv < 95", "together with"},
    {"min(e_a, e_b) > 50;e_b < 40", "together with"},
    {"e_a + e_b < 30;e_a > 40", "together with"},
    {"m_vv < 80 or m_vv > 100;m_vv > 85;m_vv < 95", "the cuts before it"},
    {"100 < m_vv < 80;m_vv > 5", "never true"},
    {"sqrt_s == 240", "abs(sqrt_s - 240) < 0.001", "abs(sqrt_s - 240) < 0.001"},
    {"m_a != 0", "abs(m_a - 0) > 0.001", "abs(m_a - 0) > 0.001"},
    {"e_vv == e_a + e_b", "abs(e_vv - (e_a + e_b)) <", "abs(e_vv - (e_a + e_b)) < 0.001"},
};

TEST_EACH(a_mistake_draws_one_warning_whose_advice_works, MRC_COUNT(mistakes))
{
    const char *warnings = warnings_of(mistakes[row][0]);
    EXPECT_HAS(warnings, mistakes[row][1]);
    ck_assert_uint_eq(count_in(warnings, "\n"), 1);
    if (mistakes[row][2] != NULL) {
        EXPECT(!read_with(table, mistakes[row][2]).failed);
        ck_assert_str_eq(warnings_of(mistakes[row][2]), "");
    }
}

static const char *const sound[] = {
    "e_a > 0;m_rc_min >= 0;-1 <= cos_theta_a <= 1;delta_phi <= 180 deg;delta_phi < 3.2",
    "-0.5 < delta_phi < 0.5",
    "delta_eta > -1;delta_eta < 1",
    "delta_phi < -2.5 or delta_phi > 2.5",
    "e_r == 0 or eta_r > 1;pt_jet == 0;weight != 0;Q1 * Q2 == -1",
    "max(e_a, e_b) == e_a;eta_r == eta_r",
    "m_a < 0;m_miss < -1;e_miss < 0;weight < 0",
    "m_rc_min(40) > 100;m_rc_min < 90",
    "90 <= m_vv <= 90",
    "m_vv < 80 or m_vv > 100;not (85 < m_recoil < 95);m_vv > 4",
    "pt_miss > 20 - 5 * delta_phi;pt_miss > 20 GeV - 5 * delta_phi;e_a + 20 * cos_theta_a > 50 GeV",
    "delta_r > 20 deg;delta_eta < delta_phi;pt_a / p_a > 10 deg",
    "delta_phi * 180 / 3.14159 < 170",
    "e_a * e_b > 100 GeV;pt_miss / sqrt(e_vv) > 3;sqrt(e_a * e_b) > 500 MeV",
};

TEST_EACH(a_sound_cut_draws_no_warning, MRC_COUNT(sound))
{
    ck_assert_str_eq(warnings_of(sound[row]), "");
}

static unsigned draw(uint64_t *state, unsigned count)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U; // Knuth's generator.
    return (unsigned)(*state >> 33) % count;
}

/* All the edges are multiples of 0.5, so a scan in steps of 0.25 sees every piece between them. */
TEST(cuts_are_called_impossible_just_when_a_scan_finds_nothing_that_passes)
{
    static const char *const forms[] = {"pz_a", "abs(pz_a)", "abs(pz_a - 2)", "2 * pz_a",
                                        "3 - pz_a"};
    static const char *const signs[] = {"<", "<=", ">", ">="};
    uint64_t state = 1;
    size_t impossible = 0;
    for (size_t trial = 0; trial < 500; trial++) {
        const char *parts[4];
        for (size_t i = 0; i < MRC_COUNT(parts); i++) {
            const char *form = forms[draw(&state, MRC_COUNT(forms))];
            const char *sign = signs[draw(&state, MRC_COUNT(signs))];
            parts[i] = text_of("%s %s %u", form, sign, 1 + draw(&state, 6));
        }
        const char *cuts[] = {parts[0], text_of("not %s", parts[1]), parts[2], parts[3]};
        mrc_expression *all = mrc_cut_parse(
            text_of("%s and %s and %s and %s", cuts[0], cuts[1], cuts[2], cuts[3]), NULL, NULL);
        bool passes = false, is_warned_of = false;
        for (int step = -48; step <= 48; step++) {
            const mrc_entry entry = {.event.visible_a.pz = step / 4.0};
            passes = passes || mrc_expression_value(all, &entry) == 1;
        }
        for (size_t i = 0; i < MRC_COUNT(cuts); i++) {
            is_warned_of = is_warned_of || mrc_cut_warning(cuts, MRC_COUNT(cuts), i, NULL);
        }
        ck_assert_msg(passes != is_warned_of, "%s; %s; %s; %s", cuts[0], cuts[1], cuts[2], cuts[3]);
        impossible += !passes;
        mrc_expression_free(all);
    }
    EXPECT(impossible > 50 && impossible < 450);
}

TEST(a_reader_warns_of_the_mistakes_in_its_cuts)
{
    EXPECT_HAS(read_with(LHE_SAMPLE, "delta_phi < 170").warnings, "write 170 deg");
}

TEST(cells_that_are_no_numbers_are_counted_where_they_decide)
{
    const char *cells =
        "n,iso," CSV_HEAD "1,0.1," CSV_EVENT "1,NA," CSV_EVENT "1,10%," CSV_EVENT "0,," CSV_EVENT;
    const char *warnings = read_with(cells, "0 < iso and iso < 0.5").warnings;
    EXPECT_HAS(warnings, ":3: 3 cells of the column 'iso' are no numbers, and the first is 'NA'");
    EXPECT_HAS(read_with(cells, "n == 0 or iso < 0.5").warnings, "2 cells");
    EXPECT(strstr(read_with(cells, "n == 0 or n == 1 or iso < 0.5").warnings, "cell") == NULL);
}
