#include "tutorials/printed.h"

/* A width from n samples is known to 1/sqrt(2n). Each bound on one is about four times that, so
 * that a right error passes with any seed. */

TEST(the_w_errors_are_the_expected_ones_and_can_be_believed)
{
    // From an independent calculation, without radiation and with that lost in the beam pipe, which
    // is most of what radiation costs.
    static const struct {
        const char *method;
        double errors[2];
    } expected[] = {{"m_RC^min", {6.4, 8.2}},
                    {"m_RC^max", {4.8, 5.9}},
                    {"ring bound", {4.5, 5.5}},
                    {"joint", {3.6, 4.4}}};
    const char *text = run_quickly("w-mass");
    for (size_t i = 0; i < MRC_COUNT(expected); i++) {
        const char *line = text_of("\n%s", expected[i].method);
        for (int k = 0; k < 2; k++) {
            EXPECT_NEAR(number_after(text, text_of("%s, e-mu", line), k) / expected[i].errors[k], 1,
                        0.16);
            EXPECT_NEAR(number_after(after(text, "the pulls"), line, 2 * k), 1, 0.1);
        }
        const char *fit = after(after(text, "One pseudo"), line);
        EXPECT_NEAR(number_after(fit, "", 0), 80390, 4 * number_after(fit, "", 3));
        const char *fits = after(after(text, "Linearity"), line);
        for (int k = 0; k < 6; k += 2) {
            EXPECT_NEAR(number_after(fits, "", k), k < 4 ? 0 : 1,
                        4 * number_after(fits, "", k + 1));
        }
        EXPECT(number_after(fits, "", 5) < 0.065);
    }
    EXPECT_NEAR(number_after(text, "limit for two leptons, e-mu", 0), 3.5,
                3 * number_after(text, "limit for two leptons, e-mu", 1));
    EXPECT_NEAR(number_after(text, "scatter by", 0) / number_after(text, "a scatter of", 0), 1,
                0.2);
}

TEST(both_edges_give_the_tau_mass_at_every_machine_and_pass_their_pull_test)
{
    const char *text = run_quickly("tau-mass");
    for (int i = 0; i < 6; i++) {
        text = after(text, i % 2 == 0 ? "m_RC^min" : "ring bound");
        EXPECT_NEAR(number_after(text, "", 0), 1776.93, 4 * number_after(text, "", 3));
        EXPECT(number_after(text, "", 3) < 1);
    }
    for (int i = 0; i < 2; i++) {
        text = after(text, i == 0 ? "m_RC^min" : "ring bound");
        EXPECT_NEAR(number_after(text, "", 0), 0, 0.3);
        EXPECT_NEAR(number_after(text, "", 2), 1, 0.2);
    }
}

TEST(the_mystery_fit_passes_its_pull_test)
{
    const char *text = run_quickly("mystery");
    double mean_width = 0;
    for (int i = 0; i < 4; i++) {
        text = after(text, " m_");
        EXPECT_NEAR(number_after(text, "", 0), number_after(text, "", 1), 0);
        EXPECT_NEAR(number_after(text, "", 3), 0, 4 * number_after(text, "", 4));
        EXPECT_NEAR(number_after(text, "", 5), 1, 4 * number_after(text, "", 6));
        mean_width += number_after(text, "", 5) / 4;
    }
    EXPECT_NEAR(mean_width, 1, 0.22);
}

#define MYSTERY "'" BUILD_FOLDER "/tutorials/mystery' "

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
        EXPECT_HAS(shell(MYSTERY "check %d 0 0", released[i].seed).out, released[i].truth);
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

TEST(a_teacher_makes_a_sample_and_checks_the_answer)
{
    const char *answer = shell(MYSTERY "make 42 in.csv && " MYSTERY "fit in.csv").out;
    const double m_parent = number_after(answer, "m_P", 0);
    const double m_invisible = number_after(answer, "m_I", 0);
    ck_assert_int_eq(shell(MYSTERY "check 42 %f %f 0.3", m_parent, m_invisible).status, 0);
    ck_assert_int_eq(shell(MYSTERY "check 42 %f %f", m_parent, m_invisible + 3).status, 1);
    ck_assert_int_eq(shell(MYSTERY "check 43 %f %f", m_parent, m_invisible).status, 1);
}
