#include "harness/files.h"
#include "harness/test.h"

static const char events[] = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n"
                             "100,100,0,0,100,0,100,0\n"
                             "30,30,0,0,40,0,40,0\n";

TEST(explain_shows_every_step_with_its_numbers)
{
    write_file("in", events);
    const outcome run = shell("mrc explain in --event 2 --sqrt-s 240");
    ck_assert_int_eq(run.status, 0);
    ck_assert_uint_eq(count_in(run.out, "\nStep "), 7);
    const char *const numbers[] = {"42.0000000", "24.0000000", "55.59899", "117.57550", "79.59899"};
    for (size_t i = 0; i < MRC_COUNT(numbers); i++) {
        EXPECT_HAS(run.out, numbers[i]);
    }
}

TEST(explain_stops_at_the_step_that_fails)
{
    write_file("in", events);
    const outcome run = shell("mrc explain in --event 1 --sqrt-s 240");
    EXPECT_HAS(run.out, "spacelike-missing");
    ck_assert_uint_eq(count_in(run.out, "Step 6") + count_in(run.out, "nan"), 0);
}

TEST(explain_says_how_many_events_there_are)
{
    const outcome run = shell("mrc explain builtin:ww --event 201");
    ck_assert_int_eq(run.status, 1);
    EXPECT_HAS(run.err, "200");
}

TEST(explain_checks_the_beams_for_the_first_event_too)
{
    ck_assert_int_eq(shell("mrc simulate pair -n 100 -o pairs.lhe").status, 0);
    EXPECT_HAS(shell("mrc explain pairs.lhe --sqrt-s 260").err, "fit --sqrt-s 240");
}
