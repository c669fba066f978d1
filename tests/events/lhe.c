#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

static const struct {
    const char *old, *replacement;
} harmless[] = {
    {"<event>", "<event npLO=\" -1 \" id='a>b'>"},
    {"<event>\n", "<event>"},
    {"</event>", "# aMCatNLO 2 5 3\n</event>"},
    {"</event>", "<rwgt>\n<wgt id='1'> 7 </wgt>\n</rwgt>\n</event>"},
    {"</event>", "<weights>\n1 2 3 4 5 6 7 8 9 10 11 12 13\n</weights>\n</event>"},
    {"</event>", "<weight name=\"sqme_prc\">3.5</weight>\n</event>"},
    {"<init>", "<header>\nEach <event> follows.\n<event>\n</header>\n<init>"},
    {"<init>", "<!--\n<event>\n-->\n<init>"},
    {"<init>", "<header><![CDATA[\n</header>\n<event>\n]]></header>\n<init>"},
    {"<LesHouchesEvents", "<?xml version=\"1.0\"?>\n<LesHouchesEvents"},
    {"</LesHouchesEvents>", "</LesHouchesEvents>\nWrote each <event> in 3 s"},
    {"</event>\n<event>", "</event>\n" LHE_TAIL LHE_HEAD "<event>"},
    {" 30 0 0 30 0", " .3D+02 0. -0.0E-000 3.0d1 -1e-6"},
    {" -1 0 0", " -9 0 0"},
};

TEST_EACH(lhe_as_generators_write_it, MRC_COUNT(harmless))
{
    expect_sample(
        write_file("events", replaced(LHE_SAMPLE, harmless[row].old, harmless[row].replacement)));
}

TEST(lhe_beams_may_be_unequal_and_weights_negative)
{
    const char *text = replaced(replaced(LHE_SAMPLE, "11 125 125", "11 150 100"), "0.5", "-0.5");
    const reading result = read_text(text, mrc_selection_default());
    EXPECT_NEAR4(result.first.event.missing, ((mrc_vec4){170, -30, -34, 42}), 0);
    EXPECT_NEAR(result.first.weight, -0.5, 0);
}

TEST(lhe_without_init_needs_the_collision_energy)
{
    expect_refusal(LHE_EVENT, 0, 1, "--sqrt-s");
    mrc_selection selection = mrc_selection_default();
    selection.sqrt_s = 250;
    EXPECT_NEAR(read_text(LHE_EVENT, selection).first.event.missing.e, 170, 0);
}

TEST(broken_lhe_is_refused_at_its_line)
{
    expect_refusal(LHE_HEAD LHE_TAIL, 0, 6, "no events");
    expect_refusal(LHE_HEAD LHE_EVENT, 1, 14, "cut off");
    expect_refusal(replaced(LHE_SAMPLE, "6 1 0.5", "7 1 0.5"), 0, 14, "announces 7");
    expect_refusal(replaced(LHE_SAMPLE, "6 1 0.5", "5 1 0.5"), 0, 13, "announces 5");
    expect_refusal(replaced(LHE_SAMPLE, "0 40 0 40", "0 **** 0 40"), 0, 10, "****");
    expect_refusal(replaced(LHE_SAMPLE, "0 40 0 40", "0 40 40"), 0, 10, "spin");
    expect_refusal(replaced(LHE_SAMPLE, "-11 11 125", "2212 2212 125"), 0, 6, "lepton collider");
}
