/* The files of tests/cases, each in the shape of what a real program writes. The masses are those
 * of each file's first event. They are from a numerical scan of its solutions, by a separate
 * program that is not in this repository, rounded to 1 MeV. */
#include "harness/files.h"
#include "harness/test.h"

static outcome in_cases(const char *command)
{
    return shell("cd " SOURCE_FOLDER "/tests/cases && mrc %s", command);
}

static const struct {
    const char *arguments;
    size_t rows;
    double masses[3];
    const char *warning;
} solved[] = {
    {"crossing-angle.lhe", 1, {11.773, 119.015, 52.910}, NULL},
    {"asymmetric-no-beams.hepmc3 --beams 7:4 --crossing-angle 83", 1, {1.631, 1.996, 0.3185}, NULL},
    {"asymmetric-no-beams.hepmc3 --sqrt-s 10.574", 1, {0.840, 1.322, 0.398}, "--beams 7:4"},
    {"beams-after-radiation.hepmc3", 2, {83.095, 115.604, 52.826}, "vary between events"},
    {"beams-after-radiation.hepmc3 --sqrt-s 240", 2, {83.021, 117.752, 55.978}, NULL},
    {"beams-after-radiation.lhe", 2, {83.021, 117.752, 55.978}, NULL},
    {"beams-status-3.hepmc3", 1, {83.357, 116.078, 53.941}, NULL},
    {"overlay-four-beams.hepmc3", 1, {83.357, 116.078, 53.941}, "overlay"},
    {"negative-bookkeeping-photon.lhe", 1, {83.392, 116.047, 53.870}, NULL},
    {"decay-at-1km.hepmc3", 1, {83.357, 116.078, 53.941}, "outside any detector"},
    {"history-copies.hepmc3 --parent 15", 1, {0.841, 45.537, 38.111}, NULL},
    {"history-copies.hepmc3 --parent 15 --parent 24", 1, {0.841, 45.537, 38.111}, NULL},
    {"history-copies.hepmc3 --parent 24,15", 1, {0.841, 45.537, 38.111}, NULL},
    {"run-info-between-events.hepmc3", 2, {83.357, 116.078, 53.941}, NULL},
    {"recoil-columns.csv", 1, {79.271, 111.051, 52.609}, NULL},
    {"empty-cell.csv", 3, {83.357, 116.078, 53.941}, "empty-cell.csv:3: a_e is empty"},
    {"pid-columns.csv --sqrt-s 240 --visible electrons", 1, {34.100, 115.076, 41.027}, NULL},
    {"belle2-beam-columns.csv", 40, {1.738, 2.829, 0.285}, NULL},
    {"p-theta-phi.csv --sqrt-s 240", 2, {34.100, 115.076, 41.027}, NULL},
    {"one-row-per-particle.csv --sqrt-s 240", 2, {34.100, 115.076, 41.027}, NULL},
    {"hepmc30-old-marker.hepmc3", 2, {34.100, 115.076, 41.027}, NULL},
    {"closing-tag-typo.lhe", 2, {34.100, 115.076, 41.027}, ":28: </LesHouchesEvent> is taken"},
};

TEST_EACH(other_peoples_files_give_the_right_masses, MRC_COUNT(solved))
{
    const outcome run = in_cases(text_of("masses %s", solved[row].arguments));
    ck_assert_msg(run.status == 0, "%s", run.err);
    ck_assert_uint_eq(count_in(run.out, "\n"), solved[row].rows + 1);
    const char *const columns[] = {"m_rc_min", "m_rc_max", "m_lsp_max"};
    for (size_t i = 0; i < MRC_COUNT(columns); i++) {
        EXPECT_NEAR(csv_number(run.out, 0, columns[i]), solved[row].masses[i], 6e-4);
    }
    ck_assert_uint_eq(count_in(run.err, "warning"), solved[row].warning != NULL ? 1 : 0);
    EXPECT_HAS(run.err, solved[row].warning != NULL ? solved[row].warning : "cut flow");
}

static const struct {
    const char *command;
    int status;
    const char *words;
} explained[] = {
    {"masses asymmetric-no-beams.hepmc3", 1, "--beams 7:4 --crossing-angle 83"},
    {"masses hepevt.txt", 1, "HEPEVT"},
    {"search dark-matter-code.lhe", 0, "--invisible 5000521"},
    {"search fixed-cross-section.lhe", 1, "--cross-section"},
    {"search idwtup4-mean-weight.lhe", 0, "the weights and <init> disagree"},
    {"search joined-files.lhe", 1, "2000 fb but joined-files.lhe from line 48 has 20 fb"},
    {"search run-240.lhe", 0, "20 fb at sqrt(s) = 240 GeV"},
    {"search run-365.lhe", 0, "made for 240 GeV"},
    {"search run-240.lhe run-365.lhe", 1, "240 GeV but run-365.lhe is at 365 GeV"},
    {"search run-240.lhe --background run-365.lhe", 1, "240 GeV but run-365.lhe is at 365 GeV"},
};

TEST_EACH(what_would_mislead_is_said, MRC_COUNT(explained))
{
    const outcome run = in_cases(explained[row].command);
    ck_assert_int_eq(run.status, explained[row].status);
    EXPECT_HAS(run.err, explained[row].words);
}

TEST(two_electrons_are_no_muons)
{
    const char *const flags[] = {"", "--columns a_pdg=PID1,b_pdg=PID2"};
    for (size_t i = 0; i < MRC_COUNT(flags); i++) {
        const outcome run =
            in_cases(text_of("masses pid-columns.csv --sqrt-s 240 --visible muons %s", flags[i]));
        ck_assert_str_eq(csv_cell(run.out, 0, "status"), "not-selected");
    }
}

TEST(no_tau_of_belle_2_has_a_lower_bound_above_its_mass)
{
    const outcome run = in_cases("masses belle2-beam-columns.csv");
    for (size_t i = 0; i < 40; i++) {
        EXPECT(csv_number(run.out, i, "m_rc_min") <= 1.777);
    }
}

TEST(lhco_gives_the_masses_to_the_digits_that_it_keeps)
{
    const outcome run = in_cases("masses two-muons.lhco --sqrt-s 240 --visible muons");
    ck_assert_uint_eq(count_in(run.out, ",ok,"), 2);
    EXPECT_NEAR(csv_number(run.out, 0, "m_rc_min"), 34.1, 0.05);
    EXPECT_NEAR(csv_number(run.out, 0, "m_rc_max"), 115.1, 0.05);
    EXPECT_NEAR(csv_number(run.out, 0, "m_lsp_max"), 41.0, 0.05);
}

TEST(the_nominal_weight_need_not_be_the_first)
{
    EXPECT_HAS(in_cases("search nominal-weight-last.hepmc2").out, "SRH-01,25000,");
}

TEST(an_odd_event_has_a_status_and_a_line_in_the_cut_flow)
{
    const outcome empty = in_cases("masses empty-cell.csv");
    ck_assert_str_eq(csv_cell(empty.out, 1, "status"), "not-finite");
    EXPECT_HAS(empty.err, "\n  not-finite ");
    const outcome negative = in_cases("masses negative-bookkeeping-photon.lhe --eta-max inf");
    ck_assert_str_eq(csv_cell(negative.out, 0, "status"), "unphysical-visible");
}
