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
    {100, 98.5, 0.06, "pair", ""},
    {119.9, 40, 0.001, "pair", ""},
    {24, 23.76, 0.1, "pair --m-visible 0.1056584", ""},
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

#define PAIR "mrc simulate pair --m-parent 100 --m-invisible 40 -n 1000 "

static const struct {
    const char *simulated, *told, *advice;
} misled[] = {
    {"--resolution 0.005", "", "more like --resolution 0.00"},
    {"--isr", "", " --isr, so"},
    {"", "--resolution 0.03", "contradict --resolution 0.03"},
};

TEST_EACH(a_wrong_model_is_named_and_its_advice_works, MRC_COUNT(misled))
{
    ck_assert_int_eq(shell(PAIR "%s -o in.lhe", misled[row].simulated).status, 0);
    const outcome run = shell("mrc fit-pair in.lhe %s", misled[row].told);
    ck_assert_int_eq(run.status, 0);
    EXPECT_HAS(run.err, misled[row].advice);
    EXPECT_NEAR(csv_number(run.out, 0, "m_invisible"), 40,
                3.5 * csv_number(run.out, 0, "m_invisible_error"));

    const char *advice = strstr(run.err, "more like ") + strlen("more like ");
    const outcome again = shell("mrc fit-pair in.lhe %.*s", (int)strcspn(advice, ","), advice);
    ck_assert_msg(again.status == 0 && strstr(again.err, "warning") == NULL, "%s", again.err);
}

/* Near the threshold the spread's higher energies make most pairs, and scalars more so. */
TEST(a_spin_that_matters_is_named)
{
    ck_assert_int_eq(shell("mrc simulate pair --spin 1/2 --m-parent 119.7 --m-invisible 40 -n 1000 "
                           "--beam-spread 0.0017 -o in.lhe")
                         .status,
                     0);
    EXPECT_HAS(shell("mrc fit-pair in.lhe --beam-spread 0.0017").err, "give --spin 1/2");
    const outcome run = shell("mrc fit-pair in.lhe --beam-spread 0.0017 --spin 1/2");
    ck_assert_msg(run.status == 0 && strstr(run.err, "warning") == NULL, "%s", run.err);
    EXPECT_NEAR(csv_number(run.out, 0, "m_parent"), 119.7,
                3.5 * csv_number(run.out, 0, "m_parent_error"));
}

static const struct {
    const char *events, *cause;
} hopeless[] = {
    {"mrc simulate mumu --isr -n 1000", "no masses describe"},
    {"mrc simulate mumu -n 300", "no masses describe"},
    {"mrc simulate tautau --sqrt-s 91.2 -n 3000", "no masses describe"},
    {"mrc simulate pair --m-parent 100 -n 40", "too few events"},
};

TEST_EACH(events_that_no_pair_describes_are_refused, MRC_COUNT(hopeless))
{
    const outcome run = shell("%s | mrc fit-pair -", hopeless[row].events);
    ck_assert_int_eq(run.status, 1);
    EXPECT_HAS(run.err, hopeless[row].cause);
    ck_assert_str_eq(run.out, "");
}
