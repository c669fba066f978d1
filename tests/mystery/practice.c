#include "mystery/program.h"

TEST(a_released_seed_keeps_its_masses_and_its_file)
{
    // What the program gave when teachers first handed these seeds out.
    static const struct {
        int seed;
        const char *checksum, *truth;
    } released[] = {
        {1, "2684980922 167813", "smuons of 92.65 GeV, with an LSP of 72.27 GeV"},
        {42, "3478035321 169805", "charginos of 114.59 GeV, with an LSP of 16.64 GeV"},
        {1001, "280507923 171904", "smuons of 112.74 GeV, with an LSP of 27.98 GeV"},
        {4711, "2477297833 171230", "smuons of 98.54 GeV, with an LSP of 47.99 GeV"},
    };
    for (size_t i = 0; i < MRC_COUNT(released); i++) {
        EXPECT_HAS(shell(MYSTERY "make %d in.csv && cksum <in.csv", released[i].seed).out,
                   released[i].checksum);
        EXPECT_HAS(shell(MYSTERY "reveal %d", released[i].seed).out, released[i].truth);
    }
}

TEST(a_mystery_sample_appears_whole_or_not_at_all)
{
    const outcome cut_short = shell("mkdir out && echo old >out/in.csv && trap '' XFSZ && "
                                    "ulimit -f 8 && " MYSTERY "make 1 out/in.csv");
    ck_assert_int_eq(cut_short.status, 1);
    EXPECT_HAS(cut_short.err, "out/in.csv: cannot write");
    ck_assert_str_eq(shell("ls -A out && cat out/in.csv").out, "in.csv\nold\n");

    EXPECT_HAS(shell(MYSTERY "make 1 in.csv.gz && gzip -dc in.csv.gz | cksum").out, "2684980922");
    EXPECT_HAS(shell(MYSTERY "make 1 /dev/stdout | cksum").out, "2684980922");
    ck_assert_int_eq(shell(MYSTERY "make 1 in.csv.xz").status, 1);
    ck_assert(!file_exists("in.csv.xz"));
}

TEST(a_student_fits_a_practice_sample_and_checks_the_answer)
{
    const char *answer = shell(MYSTERY "make 42 in.csv && " MYSTERY "fit in.csv --csv").out;
    const double m_parent = csv_number(answer, 0, "m_parent");
    const double m_invisible = csv_number(answer, 0, "m_invisible");
    const double within = 4 * fmax(csv_number(answer, 0, "m_parent_error"),
                                   csv_number(answer, 0, "m_invisible_error"));
    ck_assert_int_eq(shell(MYSTERY "check 42 %f %f %f", m_parent, m_invisible, within).status, 0);
    ck_assert_int_eq(shell(MYSTERY "check 42 %f %f", m_parent, m_invisible + 3).status, 1);
    ck_assert_int_eq(shell(MYSTERY "check 43 %f %f", m_parent, m_invisible).status, 1);
}

TEST(a_wrong_guess_learns_nothing_of_the_answer)
{
    // The truth is 112.74 and 27.98.
    const outcome far = shell(MYSTERY "check 1001 0 0");
    ck_assert_int_eq(far.status, 1);
    ck_assert_str_eq(far.out, "wrong: at level 1, the two masses are not both within 2 GeV\n");
    ck_assert_str_eq(shell(MYSTERY "check 1001 112.74 31 2>&1").out, far.out);
    ck_assert_str_eq(shell(MYSTERY "check 1001 115 27.98 2>&1").out, far.out);
    EXPECT_HAS(shell(MYSTERY "check 1001 112 29").out, "right: smuons of 112.74 GeV");
}

TEST(each_level_keeps_its_own_masses_and_tolerance)
{
    // The masses as first released, and the tolerances that tutorials/mystery.md promises.
    static const struct {
        double m_parent, m_invisible, within;
    } levels[] = {{112.74, 27.98, 1}, {114.83, 75.45, 1}, {90.70, 36.53, 1.5}};
    for (int level = 1; level <= 3; level++) {
        const double m_parent = levels[level - 1].m_parent, within = levels[level - 1].within;
        const double m_invisible = levels[level - 1].m_invisible;
        EXPECT_HAS(shell(MYSTERY "reveal 1001 --level %d", level).out,
                   text_of("of %.2f GeV, with an LSP of %.2f GeV", m_parent, m_invisible));
        for (int is_off = 0; is_off <= 1; is_off++) {
            const double miss = within + (is_off ? 0.02 : -0.02);
            const outcome checked = shell(MYSTERY "check 1001 %f %f --level %d", m_parent - miss,
                                          m_invisible + miss, level);
            ck_assert_int_eq(checked.status, is_off);
        }
    }
}

TEST(bad_usage_is_refused_and_writes_nothing)
{
    static const char *const lines[] = {"make 1 in.csv --level 4",
                                        "make 1 in.csv --level",
                                        "make x in.csv",
                                        "make 1 in.csv --truth",
                                        "check 1 100",
                                        "check 1 100 nan",
                                        "class s.csv 0 n in.csv",
                                        "mark s.csv"};
    for (size_t i = 0; i < MRC_COUNT(lines); i++) {
        const outcome refused = shell(MYSTERY "%s", lines[i]);
        ck_assert_msg(refused.status == 2 && !file_exists("in.csv"), "%s", lines[i]);
        EXPECT_HAS(refused.err, "Usage");
    }
}
