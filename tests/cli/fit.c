#include "harness/files.h"
#include "harness/test.h"

#define PAIRS "mrc simulate pair --m-invisible 40 --resolution 0.005 "
#define TEMPLATES "--template t98:98 --template t100:100 --template t102:102 "

static void make_templates(void)
{
    ck_assert_int_eq(shell("for m in 98 100 102; do " PAIRS
                           "--m-parent $m --seed $m -n 12000 -o t$m || exit 1; done")
                         .status,
                     0);
}

/* Four errors are broken by chance once in 16,000, and by a fit that stays at a template always. */
static void expect_mass(outcome run, double mass, double largest_error)
{
    ck_assert_msg(run.status == 0 && strstr(run.err, "warning") == NULL, "%s", run.err);
    EXPECT(csv_number(run.out, 0, "error") < largest_error);
    EXPECT_NEAR(csv_number(run.out, 0, "mass"), mass, 4 * csv_number(run.out, 0, "error"));
}

TEST(a_mass_between_the_templates_is_found_in_one_variable_or_two)
{
    make_templates();
    ck_assert_int_eq(shell(PAIRS "--m-parent 100.9 -n 3000 -o data").status, 0);
    expect_mass(shell("mrc fit data " TEMPLATES "--variable 'm_rc_min(40)' --plot fit.svg"), 100.9,
                0.15);
    expect_mass(
        shell("mrc fit data " TEMPLATES "--variable m_rc_max --range 90:110 --cut 'pt_miss > 10'"),
        100.9, 0.2);
    expect_mass(shell("mrc fit data " TEMPLATES
                      "--variable 'm_rc_min(40)' --variable m_rc_max --plot fit.pdf"),
                100.9, 0.15);
    EXPECT_HAS(read_file("fit.svg"), "<svg");
    EXPECT_HAS(shell("mrc fit t98 " TEMPLATES).err, "share their events");
    EXPECT_HAS(shell("mrc fit data " TEMPLATES "-o t98").err, "input");
}

TEST(a_background_is_fitted_or_fixed_and_is_missed_if_it_is_left_out)
{
    make_templates();
    ck_assert_int_eq(
        shell(PAIRS "--m-parent 99 -n 3000 -o signal && " PAIRS
                    "--m-parent 80 -n 1000 --seed 2 -o other && " PAIRS
                    "--m-parent 80 -n 8000 --seed 3 -o model && for f in signal other; do "
                    "mrc masses $f --momenta | grep -v not-selected | cut -d, -f11-; done >data")
            .status,
        0);
    const char *fit = "mrc fit data " TEMPLATES "--variable 'm_rc_max(40)'";
    const outcome loose = shell("%s --background model", fit);
    expect_mass(loose, 99, 0.25);
    EXPECT_NEAR(csv_number(loose.out, 0, "background"), 0.25, 0.04);
    const outcome fixed = shell("%s --background model:100 --lumi 10", fit);
    expect_mass(fixed, 99, 0.25);
    EXPECT_NEAR(csv_number(fixed.out, 0, "background"), 0.25, 0.01);
    const outcome without = shell("%s", fit);
    EXPECT(without.status == 1 || strstr(without.err, "do not describe") != NULL);
}

TEST(templates_that_cannot_give_the_mass_give_no_number)
{
    make_templates();
    ck_assert_int_eq(
        shell(PAIRS "--m-parent 108 -n 2000 -o heavy && " PAIRS "--m-parent 100 -n 100 -o few")
            .status,
        0);
    const char *const cases[][2] = {
        {"heavy " TEMPLATES "--variable m_rc_max", "the mass is above 103"},
        {"heavy " TEMPLATES "--variable 'm_rc_min * 0'", "no minimum"},
        {"heavy " TEMPLATES "--range 200:300", "too few data"},
        {"heavy --template t98:98 --template few:100", "the template at 100 has in effect"},
        {"heavy --template t98:98 --template t100:98", "two or more masses"},
    };
    for (size_t i = 0; i < MRC_COUNT(cases); i++) {
        const outcome run = shell("mrc fit %s", cases[i][0]);
        EXPECT_HAS(run.err, cases[i][1]);
        EXPECT(run.status == 1 && *run.out == '\0');
    }
}

TEST(swapped_or_mistyped_masses_and_too_much_background_are_named)
{
    make_templates();
    ck_assert_int_eq(shell(PAIRS "--m-parent 99 -n 1000 -o data && " PAIRS
                                 "--m-parent 80 -n 500 --seed 3 -o other")
                         .status,
                     0);
    const char *const cases[][2] = {
        {"--template t100:98 --template t98:100 --template t102:102 --variable m_rc_max",
         "both rises and falls"},
        {"--template t98:98 --template t100:100 --template t102:1020", "mistyped"},
        {TEMPLATES "--background other:100 --lumi 5000", "the fixed backgrounds come to"},
        {TEMPLATES "--variable m_vv --variable m_vv", "the same"}};
    for (size_t i = 0; i < MRC_COUNT(cases); i++) {
        EXPECT_HAS(shell("mrc fit data %s", cases[i][0]).err, cases[i][1]);
    }
}

TEST(copies_are_refused_a_shared_seed_is_told_and_a_failure_leaves_every_output)
{
    make_templates();
    ck_assert_int_eq(shell(PAIRS "--m-parent 99 -n 1000 --seed 102 -o data && cp t98 copy && "
                                 "sed 's/<mrc>run.*//' data >old")
                         .status,
                     0);
    const char *const refused[] = {"--template copy:104", "--background copy", "--background old"};
    for (size_t i = 0; i < MRC_COUNT(refused); i++) {
        const outcome run = shell("mrc fit data " TEMPLATES "%s", refused[i]);
        EXPECT_HAS(run.err, "same events");
        ck_assert_int_eq(run.status, 1);
    }
    write_file("old.svg", "picture");
    // "old" is as earlier releases wrote it, with the seed only in the command.
    const char *const data[] = {"data", "old"};
    for (size_t i = 0; i < MRC_COUNT(data); i++) {
        const outcome run = shell("mrc fit %s " TEMPLATES "--plot old.svg -o /dev/full", data[i]);
        EXPECT_HAS(run.err, "share their seed, 102");
        EXPECT_HAS(run.err, "/dev/full: cannot write");
        ck_assert_int_eq(run.status, 1);
        ck_assert_str_eq(read_file("old.svg"), "picture");
    }
}
