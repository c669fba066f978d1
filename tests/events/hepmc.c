#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

static const struct {
    const char *sample, *old, *replacement;
} harmless[] = {
    {HEPMC3_SAMPLE, "V -1 0 [1,2]", "V -1 0 [1,2] @ 0 0 1e-3 0"},
    {HEPMC3_SAMPLE, "V -1 0 [1,2]", "V -1 0 []"},
    {HEPMC3_SAMPLE, "V -1 0 [1,2]", "V -1"},
    {HEPMC3_SAMPLE, "U GEV MM\n", "U GEV MM\nA 0 GenCrossSection 1 0 -1 -1\n"},
    {HEPMC3_SAMPLE, "E 7 1 6", "E 7 1 6 @ 0 0 0 0"},
    {HEPMC3_SAMPLE, "W 0\n", "T Pythia8\\|8.3\\|\nW nominal\\|scale\n"},
    {HEPMC3_SAMPLE, "HepMC::Version", "A generator's banner\n\nHepMC::Version"},
    {HEPMC3_SAMPLE, "1\nE 7", "1\n" HEPMC3_TAIL HEPMC3_HEAD "E 7"},
    {HEPMC2_SAMPLE, "U MEV MM\n",
     "N 2 \"Weight\" \"a b\"\nU MEV MM\nC 1 0\nF 11 -11 1 1 91 1 1 0 0\n"},
    {HEPMC3_SAMPLE, "125 0 4", "125 0 3"},
    {HEPMC3_SAMPLE, "1\nE 7", "1\nW nominal\\|scale\nT Tool\\|1\\|\nA note 1\nE 7"},
    {HEPMC2_SAMPLE, "2 4 0\n", "2 3 0\n"},
    {HEPMC2_SAMPLE, "Version 3.02.06", "Version 2.06.11"},
};

TEST_EACH(hepmc_as_generators_write_it, MRC_COUNT(harmless))
{
    expect_sample(write_file(
        "events", replaced(harmless[row].sample, harmless[row].old, harmless[row].replacement)));
}

TEST(hepmc_beams_are_found_by_status_not_by_place)
{
    const char *text =
        replaced(HEPMC3_SAMPLE, "P 1 0 11 0 0 125 125 0 4", "P 1 0 22 0 -6 8 10 0 1");
    expect_sample(write_file(
        "events", replaced(text, "P 5 -1 22 0 -6 8 10 0 1", "P 5 0 11 0 0 125 125 0 4")));
}

TEST(hepmc_without_weights_has_the_weight_1)
{
    const char *text = replaced(HEPMC3_SAMPLE, "W 0.5 2\n", "");
    EXPECT_NEAR(read_text(text, mrc_selection_default()).first.weight, 1, 0);
}

TEST(hepmc_without_its_end_line_keeps_its_events_and_warns)
{
    const reading result = read_text(HEPMC3_HEAD HEPMC3_EVENT, mrc_selection_default());
    ck_assert_uint_eq(result.count, 1);
    EXPECT_HAS(result.warnings, "cut off");
}

TEST(hepmc_without_units_warns)
{
    EXPECT_HAS(
        read_text(replaced(HEPMC2_SAMPLE, "U MEV MM\n", ""), mrc_selection_default()).warnings,
        "taken to be in GeV");
}

TEST(broken_hepmc_is_refused_at_its_line)
{
    expect_refusal(HEPMC3_HEAD HEPMC3_TAIL, 0, 3, "no events");
    expect_refusal(HEPMC3_HEAD HEPMC3_EVENT "E 8 1 6\nP 1 0 11 0 0 1 1 0 4\n", 1, 14, "cut off");
    expect_refusal(HEPMC3_HEAD HEPMC3_EVENT "E 8 1 1\nP 1 0 11 0 0 1 1", 1, 14,
                   "the file ends in this line");
    expect_refusal(replaced(HEPMC3_SAMPLE, "U GEV", "U KEV"), 0, 5, "KEV");
    expect_refusal(replaced(HEPMC2_SAMPLE, "IO_GenEvent", "IO_Ascii"), 0, 2, "IO_Ascii");
    expect_refusal(replaced(HEPMC2_SAMPLE, "2 4 0\n", "2 9 0\n"), 0, 12, "announces more");
}

TEST(an_odd_hepmc_event_does_not_end_the_file)
{
    expect_odd_event(replaced(HEPMC3_SAMPLE, "8 10 0 1", "8 -10 0 1"), MRC_IMPOSSIBLE_PARTICLE,
                     "energy -10");
    expect_odd_event(replaced(HEPMC2_SAMPLE, "30e3 0 0", "-nan 0 0"), MRC_UNREADABLE_PARTICLE,
                     "nan");
    expect_odd_event(replaced(HEPMC3_SAMPLE, "W 0.5", "W nan"), MRC_UNREADABLE_WEIGHT, "weight");
    expect_odd_event(HEPMC3_HEAD "E 6 0 0\n" HEPMC3_EVENT HEPMC3_TAIL, MRC_EMPTY_EVENT,
                     "no final particle");
    EXPECT_NEAR(read_path("events", mrc_selection_default()).first.weight, 0, 0);
}

TEST(hepmc_weights_go_by_name)
{
    const char *texts[] = {
        replaced(HEPMC3_SAMPLE, "W 0\n", "W MUR=2 MUF=1\\|Weight\n"),
        replaced(HEPMC2_SAMPLE, "U MEV", "N 2 \"MUR=2 MUF=1\" \"Weight\"\nU MEV")};
    for (size_t i = 0; i < MRC_COUNT(texts); i++) {
        mrc_selection selection = mrc_selection_default();
        EXPECT_NEAR(read_text(texts[i], selection).last.weight, 2, 0);
        EXPECT_HAS(read_text(replaced(texts[i], "Weight", "other"), selection).warnings,
                   "weight_name");
        selection.weight_name = "MUR=2 MUF=1";
        EXPECT_NEAR(read_text(texts[i], selection).last.weight, 0.5, 0);
        selection.weight_name = "absent";
        EXPECT_HAS(read_text(texts[i], selection).error.message, "MUR=2 MUF=1, Weight");
    }
}

TEST(the_events_outrank_the_marker)
{
    expect_sample(write_file("events", replaced(HEPMC3_SAMPLE, "Asciiv3", "IO_GenEvent")));
    expect_sample(write_file("events", replaced(HEPMC2_SAMPLE, "IO_GenEvent", "Asciiv3")));
}
