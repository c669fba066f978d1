#include "tutorials/printed.h"

TEST(the_w_errors_are_the_expected_ones_and_can_be_believed)
{
    // From an independent calculation, without radiation and with it.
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
        }
        const char *pulls = after(text, "Pulls");
        EXPECT_NEAR(number_after(pulls, line, 4), 0, 3 * number_after(pulls, line, 5));
        EXPECT_NEAR(number_after(pulls, line, 6), 1, 0.15);
        EXPECT_NEAR(number_after(after(text, "Linearity"), line, 0), 1, 0.08);
    }
    EXPECT_NEAR(number_after(text, "limit for two leptons, e-mu", 0), 3.5,
                3 * number_after(text, "limit for two leptons, e-mu", 1));
    EXPECT_NEAR(number_after(text, "scatter by", 0) / number_after(text, "each claims", 0), 1, 0.8);
}

TEST(both_edges_give_the_tau_mass_at_every_machine)
{
    const char *text = run_quickly("tau-mass");
    for (int i = 0; i < 6; i++) {
        text = after(text, i % 2 == 0 ? "m_RC^min" : "ring bound");
        EXPECT_NEAR(number_after(text, "", 0), 1776.93, 3.5 * number_after(text, "", 1));
        EXPECT(number_after(text, "", 1) < 1);
    }
}

TEST(the_mystery_fit_passes_its_pull_test)
{
    const char *text = run_quickly("mystery");
    for (int i = 0; i < 4; i++) {
        text = after(text, " m_");
        EXPECT_NEAR(number_after(text, "", 0), number_after(text, "", 1), 0);
        EXPECT_NEAR(number_after(text, "", 3), 0, 3 * number_after(text, "", 4));
        EXPECT_NEAR(number_after(text, "", 5), 1, 3 * number_after(text, "", 6));
    }
}

#define MYSTERY "'" BUILD_FOLDER "/tutorials/mystery' "

TEST(a_teacher_makes_a_sample_and_checks_the_answer)
{
    const char *answer = shell(MYSTERY "make 42 in.csv && " MYSTERY "fit in.csv").out;
    const double m_parent = number_after(answer, "m_P", 0);
    const double m_invisible = number_after(answer, "m_I", 0);
    ck_assert_int_eq(shell(MYSTERY "check 42 %f %f 0.3", m_parent, m_invisible).status, 0);
    ck_assert_int_eq(shell(MYSTERY "check 42 %f %f", m_parent, m_invisible + 3).status, 1);
    ck_assert_int_eq(shell(MYSTERY "check 43 %f %f", m_parent, m_invisible).status, 1);
}
