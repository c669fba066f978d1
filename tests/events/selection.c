#include "harness/decays.h"
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

/* `particles` has a HepMC3 line for each, from "mother pdg" on; the first is number 3. */
static reading select_from(const char *particles, mrc_selection selection)
{
    const char *body = "P 1 0 11 0 0 120 120 0 4\nP 2 0 -11 0 0 -120 120 0 4\n";
    size_t count = 2;
    for (const char *line = particles; *line != '\0'; line = strchr(line, '\n') + 1) {
        body = text_of("%sP %zu %.*s\n", body, ++count, (int)strcspn(line, "\n"), line);
    }
    const reading result =
        read_text(text_of(HEPMC3_HEAD "E 1 1 %zu\n%s" HEPMC3_TAIL, count, body), selection);
    ck_assert_msg(!result.failed, "%s", result.error.message);
    return result;
}

static mrc_entry with_visible(const char *particles, mrc_visible visible)
{
    mrc_selection selection = mrc_selection_default();
    selection.visible = visible;
    selection.parent_pdg = 15;
    return select_from(particles, selection).first;
}

#define MUON "1 13 30 0 0 30 0 1\n"
#define ANTIMUON "1 -13 0 40 0 40 0 1\n"
#define POSITRON "1 -11 0 -20 0 20 0 1\n"

static const struct {
    const char *particles;
    mrc_visible visible;
    mrc_verdict verdict;
} verdicts[] = {
    {MUON POSITRON, MRC_VISIBLE_LEPTONS, MRC_SELECTED},
    {MUON POSITRON, MRC_VISIBLE_E_MU, MRC_SELECTED},
    {MUON POSITRON, MRC_VISIBLE_MUONS, MRC_TOO_FEW_LEPTONS},
    {MUON ANTIMUON, MRC_VISIBLE_ELECTRONS, MRC_TOO_FEW_LEPTONS},
    {MUON ANTIMUON, MRC_VISIBLE_E_MU, MRC_SAME_FLAVOUR},
    {ANTIMUON POSITRON, MRC_VISIBLE_LEPTONS, MRC_SAME_CHARGE},
    {MUON ANTIMUON POSITRON, MRC_VISIBLE_LEPTONS, MRC_TOO_MANY_LEPTONS},
    {MUON ANTIMUON POSITRON, MRC_VISIBLE_MUONS, MRC_SELECTED},
    {MUON ANTIMUON "1 11 0 0.9 0.1 0.95 0 1\n", MRC_VISIBLE_LEPTONS, MRC_SELECTED},
    {MUON "1 -13 1 0 10.0 10.05 0 1\n", MRC_VISIBLE_LEPTONS, MRC_SELECTED},
    {MUON "1 -13 1 0 10.1 10.15 0 1\n", MRC_VISIBLE_LEPTONS, MRC_TOO_FEW_LEPTONS},
    {MUON "1 -13 0 40 0 40 0 2\n", MRC_VISIBLE_LEPTONS, MRC_TOO_FEW_LEPTONS},
    {MUON, MRC_VISIBLE_HEMISPHERES, MRC_EMPTY_SIDE},
    {MUON ANTIMUON, MRC_VISIBLE_PARENTS, MRC_NOT_TWO_PARENTS},
    {"1 15 9 0 0 10 0 1\n1 -15 -9 0 0 10 0 1\n", MRC_VISIBLE_PARENTS, MRC_UNDECAYED_PARENT},
};

TEST_EACH(each_requirement_has_its_verdict, MRC_COUNT(verdicts))
{
    const mrc_entry entry = with_visible(verdicts[row].particles, verdicts[row].visible);
    ck_assert_int_eq(entry.verdict, verdicts[row].verdict);
    EXPECT((entry.verdict == MRC_SELECTED) == !isnan(entry.event.missing.e));
}

TEST(photons_dress_a_lepton_join_the_recoil_or_escape)
{
    const mrc_entry entry = with_visible(MUON ANTIMUON "1 22 2 0.19 0 2.01 0 1\n"
                                                       "1 22 3 0.32 0 3.02 0 1\n"
                                                       "1 22 0 0 7 7 0 1\n",
                                         MRC_VISIBLE_LEPTONS);
    EXPECT_NEAR4(entry.event.visible_a, ((mrc_vec4){32.01, 32, 0.19, 0}), 1e-12);
    EXPECT_NEAR4(entry.recoil, ((mrc_vec4){3.02, 3, 0.32, 0}), 1e-12);
    EXPECT_NEAR4(entry.event.missing, ((mrc_vec4){164.97, -35, -40.51, 0}), 1e-12);
}

TEST(dressing_reaches_across_the_seam_in_azimuth_and_comes_before_the_energy_cut)
{
    const mrc_entry entry = with_visible(
        ANTIMUON "1 13 -0.8 0.01 0 0.8 0 1\n1 22 -1 -0.01 0 1 0 1\n", MRC_VISIBLE_LEPTONS);
    EXPECT_NEAR4(entry.event.visible_a, ((mrc_vec4){1.8, -1.8, 0, 0}), 1e-12);
}

TEST(invisible_kinds_are_missing_and_more_can_be_named)
{
    const char *particles = MUON ANTIMUON "1 1000022 1 0 0 2 0 1\n1 -1000014 1 0 0 2 0 1\n"
                                          "1 1000039 1 0 0 2 0 1\n1 -52 0 1 0 4 0 1\n";
    mrc_selection selection = mrc_selection_default();
    const reading unnamed = select_from(particles, selection);
    EXPECT_NEAR(unnamed.first.recoil.e, 4, 0);
    EXPECT_HAS(unnamed.warnings, "invisible_pdg = {52}");

    selection.invisible_pdg = (const int[]){52};
    selection.invisible_count = 1;
    EXPECT_NEAR4(select_from(particles, selection).first.event.missing, by_hand.missing, 0);
    selection.missing = MRC_MISSING_TRUTH;
    EXPECT_NEAR4(select_from(particles, selection).first.event.missing, ((mrc_vec4){10, 3, 1, 0}),
                 0);
}

TEST(parents_take_their_visible_descendants)
{
    const mrc_entry entry = with_visible("1 -15 50 0 0 50 0 2\n"   // 3
                                         "1 15 -50 0 0 50 0 2\n"   // 4
                                         "4 15 -45 0 0 45 0 2\n"   // 5, after radiating
                                         "4 22 -5 0 0 5 0 1\n"     //
                                         "5 -213 -30 0 0 31 0 2\n" // 7
                                         "5 16 -15 0 0 15 0 1\n"
                                         "7 -211 -20 0 0 20.5 0 1\n"
                                         "7 22 -10 0 0 10.5 0 1\n"
                                         "3 211 12 0 0 13 0 1\n"
                                         "3 -16 38 0 0 38 0 1\n",
                                         MRC_VISIBLE_PARENTS);
    EXPECT_NEAR4(entry.event.visible_a, ((mrc_vec4){31, -30, 0, 0}), 0);
    EXPECT_NEAR4(entry.event.visible_b, ((mrc_vec4){13, 12, 0, 0}), 0);
    EXPECT_NEAR4(entry.recoil, ((mrc_vec4){5, -5, 0, 0}), 0);
}

TEST(the_two_parents_may_be_of_different_kinds)
{
    mrc_selection selection = mrc_selection_default();
    selection.visible = MRC_VISIBLE_PARENTS;
    selection.parent_pdg = 1000013;
    const char *particles = "1 -2000013 0 40 0 120 0 2\n1 1000013 30 0 0 120 0 2\n"
                            "3 -13 0 40 0 40 0 1\n4 13 30 0 0 30 0 1\n";
    ck_assert_int_eq(select_from(particles, selection).first.verdict, MRC_NOT_TWO_PARENTS);
    selection.more_parent_pdg = (const int[]){2000013, -1000013};
    selection.more_parent_count = 2;
    EXPECT_NEAR4(select_from(particles, selection).first.event.visible_a, by_hand.visible_a, 0);
}

TEST(codes_that_only_look_like_hadrons_are_unknown)
{
    const int strangers[] = {5000521, 4900111, 9900016, 1000021, 5100022, 9000006, 3000111, 999};
    for (size_t i = 0; i < MRC_COUNT(strangers); i++) {
        const char *particles = text_of(MUON ANTIMUON "1 %d 1 0 0 2 0 1\n", strangers[i]);
        EXPECT_HAS(select_from(particles, mrc_selection_default()).warnings,
                   text_of("%d", strangers[i]));
    }
    const int hadrons[] = {130, 310, 2112, -3122, 9010221, 100443, 1000010020};
    for (size_t i = 0; i < MRC_COUNT(hadrons); i++) {
        const char *particles = text_of(MUON ANTIMUON "1 %d 1 0 0 2 0 1\n", hadrons[i]);
        EXPECT(strstr(select_from(particles, mrc_selection_default()).warnings, "unknown") == NULL);
    }
}

TEST(a_decay_counts_only_within_a_detector)
{
    const char *hepmc =
        HEPMC3_HEAD "E 1 2 7\nU GEV MM\nP 1 0 11 0 0 120 120 0 4\n"
                    "P 2 0 -11 0 0 -120 120 0 4\nV -1 0 [1,2]\n"
                    "P 3 -1 13 30 0 0 30 0 1\nP 4 -1 -13 0 40 0 40 0 1\n"
                    "P 5 -1 1000022 0 -6 0 10 8 2\nV -2 0 [5] @ 0 -5000 0 0\n"
                    "P 6 -2 22 0 -8 0 8 0 1\nP 7 -2 1000039 0 2 0 2 0 1\n" HEPMC3_TAIL;
    const mrc_selection selection = mrc_selection_default();
    EXPECT_NEAR(read_text(hepmc, selection).first.recoil.e, 8, 0);
    EXPECT_NEAR(read_text(replaced(hepmc, "MM", "CM"), selection).first.recoil.e, 0, 0);

    const char *lhe =
        LHE_HEAD "<event>\n5 1 1 0 0 0\n13 1 0 0 0 0 30 0 0 30 0 0 9\n"
                 "-13 1 0 0 0 0 0 40 0 40 0 0 9\n1000022 2 0 0 0 0 0 -6 0 10 8 5e3 9\n"
                 "22 1 3 3 0 0 0 -8 0 8 0 0 9\n1000039 1 3 3 0 0 0 2 0 2 0 0 9\n"
                 "</event>\n" LHE_TAIL;
    EXPECT_NEAR(read_text(lhe, selection).first.recoil.e, 8, 0);
    EXPECT_NEAR(read_text(replaced(lhe, "5e3", "5e4"), selection).first.recoil.e, 0, 0);
}

TEST(hemispheres_split_across_the_thrust_axis)
{
    const mrc_entry entry = with_visible("1 211 20 3 0 21 0 1\n1 22 -9 1 0 10 0 1\n"
                                         "1 -211 -30 -2 1 31 0 1\n1 22 5 -3 0 6 0 1\n",
                                         MRC_VISIBLE_HEMISPHERES);
    EXPECT_NEAR4(entry.event.visible_a, ((mrc_vec4){41, -39, -1, 1}), 0);
    EXPECT_NEAR4(entry.event.visible_b, ((mrc_vec4){27, 25, 0, 0}), 0);
}

TEST(undecayed_particles_are_named)
{
    EXPECT_HAS(select_from("1 24 9 0 0 90 0 1\n", mrc_selection_default()).warnings, "W bosons");
}

TEST(a_selection_that_makes_no_sense_is_refused)
{
    EXPECT_HAS(read_text(LHE_SAMPLE, (mrc_selection){0}).error.message, "eta_max");
}
