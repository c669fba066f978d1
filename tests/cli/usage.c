#include "harness/files.h"
#include "harness/test.h"

static const char *const mistakes[] = {
    "",
    "weigh",
    "masses",
    "masses - -",
    "masses builtin:ww --colour",
    "masses builtin:ww --m-invisible",
    "masses builtin:ww --m-invisible -1",
    "masses builtin:ww --m-invisible 40,5",
    "masses builtin:ww --sqrt-s nan",
    "masses builtin:ww --visible jets",
    "masses builtin:ww --visible muons --parent 15",
    "masses builtin:ww --invisible 12,",
    "explain builtin:ww --event 0",
    "simulate",
    "simulate zz",
    "simulate ww --m-parent 100",
    "simulate ww --final mu",
    "simulate smuon --m-invisible 116",
    "simulate pair --m-parent 121",
    "simulate ww --seed -1",
    "simulate ww --sqrt-s 240 --beams 7:4",
    "fit-w builtin:ww --method best",
    "fit-w builtin:ww --plot fit.jpg",
    "fit-w builtin:ww --missing truth",
    "masses builtin:ww --cut m_rc_min",
    "plot",
    "plot builtin:ww -o plot.jpg",
    "plot builtin:ww --range 5:5",
    "plot builtin:ww --variable 'e_a > 1'",
    "plot builtin:ww --label a --label b",
    "plot builtin:ww:100",
    "fit-pair builtin:ww --model smuon --spin 1/2",
    "fit-pair builtin:ww --cut 'weight > 0'",
    "search",
    "search builtin:ww --lumi 0",
    "search builtin:ww --print-regions",
};

TEST_EACH(bad_usage_exits_with_2_and_points_to_help, MRC_COUNT(mistakes))
{
    const outcome run = shell("mrc %s", mistakes[row]);
    ck_assert_int_eq(run.status, 2);
    ck_assert_str_eq(run.out, "");
    EXPECT_HAS(run.err, "--help");
}

TEST(help_has_examples_and_version_a_number)
{
    EXPECT_HAS(shell("mrc --help").out, "Examples:");
    EXPECT_HAS(shell("mrc masses --help").out, "--m-invisible GEV");
    EXPECT_HAS(shell("mrc explain -h").out, "Examples:");
    ck_assert_int_eq(shell("mrc --version | grep -E '^mrc [0-9]+[.][0-9]+[.][0-9]+$'").status, 0);
}
