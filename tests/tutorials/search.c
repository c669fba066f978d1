#include "tutorials/printed.h"

TEST(the_distributions_peak_at_the_true_masses)
{
    const char *text = run_quickly("distributions");
    // m_RC^min is nearly level over its last two bins.
    EXPECT_NEAR(number_after(text, "SGN(0)", 2), 112.5, 2.5);
    EXPECT_NEAR(number_after(text, "SGN(0)", 3), 115, 0);
    // The signal too must pay for the cut on Delta R. Without it, 99% of its events pass.
    EXPECT(number_after(text, "SGN(0)", 0) < 0.98 * number_after(text, "fb give", 0));
    EXPECT_NEAR(number_after(text, "SGN(80)", 5), 80, 0);
    EXPECT_NEAR(number_after(text, "mumununu", 3), 80, 0);
    EXPECT_HAS(read_file("distributions.pdf"), "%PDF");
}

TEST(the_table_agrees_with_the_paper_where_it_should)
{
    const char *text = run_quickly("table");
    const char *const backgrounds[] = {"SRM-04", "SRM-05", "SRH-01", "SRH-02", "SRH-03", "SRH-04"};
    for (size_t i = 0; i < MRC_COUNT(backgrounds); i++) {
        const double paper = number_after(text, backgrounds[i], 6);
        EXPECT_NEAR(number_after(text, backgrounds[i], 4), paper,
                    0.25 * paper + 2 * number_after(text, backgrounds[i], 5));
    }
    int large_cells = 0;
    const char *line = after(text, "apparent setting");
    for (int region = 0; region < 12; region++) {
        line = after(line, "\nSR");
        for (int cell = 0; cell < 12; cell += 3) {
            const double paper = number_after(line, "|", cell + 2);
            if (paper > 1000) {
                large_cells++;
                EXPECT_NEAR(number_after(line, "|", cell), paper,
                            0.04 * paper + 3 * number_after(line, "|", cell + 1));
            }
        }
    }
    ck_assert_int_eq(large_cells, 17);

    line = after(text, "MadGraph and Pythia");
    for (int region = 0; region < 9; region++) {
        line = after(after(line, "\nSR"), " ");
        EXPECT_NEAR(number_after(line, "", 0), number_after(line, "", 2),
                    4 * hypot(number_after(line, "", 1), number_after(line, "", 3)));
    }
}

TEST(the_reach_passes_the_threshold_and_the_new_variables_extend_it)
{
    const char *text = run_quickly("reach");
    const double limits[] = {122.2, 126.5, 120.8, 122.8};
    for (int i = 0; i < 4; i++) {
        EXPECT_NEAR(number_after(text, "the paper's backgrounds", i), limits[i], 0.7);
    }
    EXPECT(number_after(text, "the same with m_RC, no radiation", 1) >
           number_after(text, "m_recoil, no radiation", 1) + 2);
    EXPECT(number_after(text, "regions, with radiation", 1) <
           number_after(text, "regions, no radiation", 1));
}
