#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/significance.h>

enum { srh_05 = 11 };

/* One event in SRH-05 with the weight 3, and one that is not selected with the weight −1. */
#define SOFT_MUONS                                                                                 \
    "<event>\n2 1 3 240 0 0\n13 1 0 0 0 0 5 0 0 5 0 0 9\n-13 1 0 0 0 0 0 5 0 5 0 0 9\n</event>\n"
#define ONE_MUON "<event>\n1 1 -1 240 0 0\n13 1 0 0 0 0 5 0 0 5 0 0 9\n</event>\n"
static const char lhe[] =
    "<LesHouchesEvents>\n<init>\n11 -11 120 120 0 0 0 0 -4 2\n0.0015 0 1 1\n0.0005 0 1 2\n"
    "<generator>\n1 2 3 4\n</generator>\n</init>\n" SOFT_MUONS ONE_MUON LHE_TAIL;

static double yield_of(const char *arguments)
{
    const outcome run = shell("mrc search %s", arguments);
    ck_assert_msg(run.status == 0, "%s", run.err);
    ck_assert_str_eq(csv_cell(run.out, srh_05, "region"), "SRH-05");
    return csv_number(run.out, srh_05, "yield");
}

TEST(yields_are_luminosity_times_cross_section_times_share_of_the_weights)
{
    write_file("in", lhe);
    EXPECT_NEAR(yield_of("in --lumi 100"), 100 * 2 * 1.5, 1e-9);
    EXPECT_NEAR(yield_of("in --cross-section 4"), 5000 * 4 * 1.5, 1e-9);
}

TEST(runs_of_one_process_are_pooled_whatever_the_scale_of_their_weights)
{
    write_file("in", lhe);
    write_file("none", replaced(replaced(lhe, SOFT_MUONS, ONE_MUON ONE_MUON ONE_MUON), "1 1 -1",
                                "1 1 1e-9"));
    EXPECT_NEAR(yield_of("in in --lumi 100"), 300, 1e-9);
    EXPECT_NEAR(yield_of("in none --lumi 100"), 100, 1e-9);
    write_file("other", replaced(lhe, "0.0015", "0.15"));
    EXPECT_HAS(shell("mrc search in other").err, "not runs of one process");
}

TEST(backgrounds_are_added_and_give_significances)
{
    write_file("in", lhe);
    write_file("one", replaced(lhe, "0 5 0 5 0 0 9", "0 4 3 5 0 0 9"));
    write_file("two", replaced(lhe, "0 5 0 5 0 0 9", "0 -5 0 5 0 0 9"));
    const outcome run = shell("mrc search in --lumi 100 --background one --background two:6");
    EXPECT_NEAR(csv_number(run.out, srh_05, "background"), 1200, 1e-9);
    EXPECT_NEAR(csv_number(run.out, srh_05, "z_simple"), 300 / sqrt(1500), 1e-9);
    EXPECT_NEAR(csv_number(run.out, srh_05, "z_asimov"),
                mrc_significance_asimov(300, 1200, 60).value, 1e-9);
    ck_assert_str_eq(csv_cell(run.out, 0, "z_asimov"), "");
    ck_assert_int_eq(shell("cp in other; mrc search other --background in -o in").status, 2);
}

TEST(the_last_cross_section_of_a_hepmc_file_counts_and_a_placeholder_does_not)
{
    write_file("three", HEPMC3_HEAD HEPMC3_EVENT "A 0 GenCrossSection 7 1\n" HEPMC3_EVENT
                                                 "A 0 GenCrossSection 5 1 -1 -1\n" HEPMC3_TAIL);
    EXPECT_HAS(shell("mrc search three").err, "2 events for 5000 fb");
    write_file("two", replaced(HEPMC2_SAMPLE, "U MEV", "C 0.25 0.01\nU MEV"));
    EXPECT_HAS(shell("mrc search two").err, "2 events for 250 fb");
    write_file("one", LHE_SAMPLE);
    const outcome run = shell("mrc search one");
    ck_assert_int_eq(run.status, 1);
    EXPECT_HAS(run.err, "--cross-section");
}

TEST(joined_files_are_searched_as_their_parts_are)
{
    write_file("in", lhe);
    write_file("none", replaced(replaced(lhe, SOFT_MUONS, ONE_MUON ONE_MUON ONE_MUON), "1 1 -1",
                                "1 1 1e-9"));
    ck_assert_int_eq(shell("cat in none > both").status, 0);
    EXPECT_NEAR(yield_of("both --lumi 100"), 100, 1e-9);
}

TEST(a_listing_for_every_event_keeps_the_weights)
{
    const char *one = HEPMC3_HEAD HEPMC3_EVENT "A 0 GenCrossSection 5 1\n" HEPMC3_TAIL;
    write_file("in", text_of("%s%s%s", one, replaced(one, "W 0.5", "W -0.25"), one));
    EXPECT_HAS(shell("mrc search in").err, "in: 3 events for 5000 fb at sqrt(s) = 250 GeV");
}

TEST(a_table_gets_the_jet_veto_on_its_recoil_or_is_told_that_it_cannot)
{
    const char *table = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,r_e,r_px,r_py,r_pz,sqrt_s\n"
                        "5,5,0,0,5,0,5,0,9,-9,0,0,240\n5,5,0,0,5,0,5,0,11,-11,0,0,240\n"
                        ",5,0,0,5,0,5,0,0,0,0,0,240\n";
    write_file("in", table);
    const outcome run = shell("mrc search in --cross-section 3 --lumi 1 2>&1 | tr -s ' '");
    EXPECT_HAS(run.out, "whole sample");
    EXPECT_HAS(run.out, "applied to R");
    EXPECT_HAS(run.out, "not finite or unphysical 1 1.0\ntwo opposite muons 2 2.0\n"
                        "no jet above 10 GeV 1 1.0\n");
    EXPECT_HAS(shell("mrc search in --cross-section 3 --columns r=").err, "cannot be applied");
}

TEST(search_takes_the_cross_section_of_the_nominal_weight)
{
    write_file("events", replaced(replaced(HEPMC3_SAMPLE, "W 0\n", "W up\\|Default\n"), "W 0.5 2\n",
                                  "W 0.5 2\nA 0 GenCrossSection 3 0.1 -1 -1 2 0.1\n"));
    EXPECT_HAS(shell("mrc search events").err, "for 2000 fb");
}

/* Each is the events of "in" again: copied, as a shuffled table of six digits, and a shorter run.
 */
static const char *const disguises[] = {
    "cp in again",
    "mrc masses in --momenta | awk -F, -v OFS=, 'NR > 1 { for (i = 11; i <= NF; i++) if ($i != "
    "\"\") $i = sprintf(\"%.6g\", $i) } 1' >table && (head -1 table; tail -n +2 table | sort) "
    ">again",
    "mrc simulate pair -n 100 --sqrt-s 240 -o again",
};

TEST_EACH(the_same_events_are_known_in_any_form, sizeof disguises / sizeof *disguises)
{
    ck_assert_int_eq(shell("mrc simulate pair -n 600 -o in && %s", disguises[row]).status, 0);
    const char *const refused[] = {"search in --background again:5",
                                   ("search builtin:ww --cross-section 1 --background in "
                                    "--background again:5"),
                                   "plot in --background again -o -"};
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++) {
        const outcome run = shell("mrc %s", refused[i]);
        EXPECT_HAS(run.err, "same events");
        EXPECT(run.status == 1 && *run.out == '\0');
    }
    EXPECT_HAS(shell("mrc search in again --cross-section 5").err, "again repeats events");
}

TEST(simulated_files_know_their_settings)
{
    ck_assert_int_eq(
        shell("mrc simulate pair -n 50 -o one && mrc simulate pair -n 50 --seed 2 "
              "--sqrt-s 240 -o two && mrc simulate pair -n 50 --m-invisible 9 -o other")
            .status,
        0);
    EXPECT(strstr(shell("mrc search one two").err, "warning") == NULL);
    EXPECT_HAS(shell("mrc search one other").err, "different settings");
    EXPECT_HAS(shell("mrc search other --background one --background two").err, "same settings");
}
