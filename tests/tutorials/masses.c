#include "mystery/program.h"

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
    // With so few events at the edge, m_RC^min's pulls have a mean of -0.12 and a width of 0.92 in
    // the long run. Leaving the templates' noise out would widen both kinds by 1.4.
    double mean_width = 0;
    for (int i = 0; i < 2; i++) {
        text = after(text, i == 0 ? "m_RC^min" : "ring bound");
        EXPECT_NEAR(number_after(text, "", 0), 0, 0.4);
        EXPECT_NEAR(number_after(text, "", 2), 1, 0.25);
        mean_width += number_after(text, "", 2) / 2;
    }
    EXPECT_NEAR(mean_width, 1, 0.15);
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

TEST(the_hardest_mystery_defeats_the_ready_made_fits_and_can_be_solved)
{
    ck_assert_int_eq(shell(MYSTERY "make 1 in.csv --level 3").status, 0);
    EXPECT_HAS(shell(MYSTERY "fit in.csv").err, "is for you to solve");
    const outcome plain = shell("mrc fit-pair in.csv --resolution 0.03");
    ck_assert_int_eq(plain.status, 1);
    EXPECT_HAS(plain.err, "no background");

    // A copy for students has no solutions.
    if (file_exists(SOURCE_FOLDER "/tutorials/solutions")) {
        const char *found = shell("'" BUILD_FOLDER "/tutorials/solve-mystery' 0.03 in.csv").out;
        const outcome checked = shell(MYSTERY "check 1 %f %f --level 3",
                                      number_after(found, "m_P", 0), number_after(found, "m_I", 0));
        ck_assert_msg(checked.status == 0, "%s", found);
    }
}
