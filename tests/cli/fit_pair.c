#include "harness/files.h"
#include "harness/test.h"

static const struct {
    double m_parent, m_invisible, largest_error;
    const char *simulated, *told;
} samples[] = {
    {100, 40, 0.06, "pair", ""},
    {90, 0, 0.08, "pair --isr --crossing-angle 30", "--isr --cut 'pt_miss > 15'"},
    {112, 20, 0.04, "pair --m-visible 80.4 --spin 1/2 --resolution 0.005",
     "--parent 1000024 --resolution 0.005"},
    {115, 60, 0.06, "smuon", "--model smuon"},
    {1.777, 0, 0.003, "pair --beams 7:4 --m-visible 0.775", "--parent 1000013"},
};

TEST_EACH(both_masses_are_found_within_their_errors, MRC_COUNT(samples))
{
    const outcome run = shell(
        "mrc simulate %s --m-parent %g --m-invisible %g -n 2000 | mrc fit-pair - %s",
        samples[row].simulated, samples[row].m_parent, samples[row].m_invisible, samples[row].told);
    ck_assert_msg(run.status == 0 && strstr(run.err, "warning") == NULL, "%s", run.err);
    const double error = csv_number(run.out, 0, "m_parent_error");
    EXPECT(error < samples[row].largest_error);
    EXPECT_NEAR(csv_number(run.out, 0, "m_parent"), samples[row].m_parent, 3.5 * error);
    EXPECT_NEAR(csv_number(run.out, 0, "m_invisible_squared"), pow(samples[row].m_invisible, 2),
                3.5 * csv_number(run.out, 0, "m_invisible_squared_error"));
}

TEST(a_sample_that_the_model_does_not_describe_gives_no_quiet_number)
{
    EXPECT_HAS(shell("mrc fit-pair builtin:ww").err, "too few events");
    const outcome run =
        shell("mrc simulate pair --m-parent 100 --m-invisible 40 --isr -n 4000 | mrc fit-pair -");
    EXPECT_HAS(run.err, "--isr");
}
