#include "harness/files.h"
#include "harness/test.h"

TEST(masses_marks_just_the_events_that_fail_a_cut)
{
    const outcome all = shell("mrc masses builtin:ww --m-invisible 20");
    const outcome cut = shell("mrc masses builtin:ww --m-invisible 20 --cut 'm_rc_min > 60' --cut "
                              "'45 < m_lsp_max < 62.5'");
    size_t passed = 0;
    for (size_t i = 0; i < 200; i++) {
        const double m_lsp_max = csv_number(all.out, i, "m_lsp_max");
        const bool passes =
            csv_number(all.out, i, "m_rc_min") > 60 && m_lsp_max > 45 && m_lsp_max < 62.5;
        ck_assert_str_eq(csv_cell(cut.out, i, "status"), passes ? "ok" : "not-selected");
        passed += passes;
    }
    EXPECT(passed > 5);
    EXPECT_HAS(cut.err, "  fails m_rc_min > 60  ");
    EXPECT_HAS(cut.err, "  fails 45 < m_lsp_max < 62.5  ");
    EXPECT_HAS(shell("mrc explain builtin:ww --cut 'e_a > 0' --cut 'e_b < 0'").out,
               "the cut e_b < 0");
}

TEST(the_table_with_momenta_is_an_input_that_gives_itself)
{
    const outcome first = shell("mrc masses builtin:ww --momenta --cut 'pt_miss > 20' | tee table");
    const outcome second = shell("mrc masses table --momenta");
    ck_assert_str_eq(first.out, second.out);
    EXPECT(strstr(second.err, "warning") == NULL && count_in(second.out, "not-selected") > 10);

    // Its codes keep electrons out of a search for muons.
    write_file("regions", "visible = muons\n[all]\ne_a > 0\n");
    const char *search = "mrc search --regions regions --cross-section 10";
    const outcome direct = shell("%s builtin:ww --cut 'pt_miss > 20'", search);
    EXPECT(csv_number(direct.out, 0, "events") > 20 && csv_number(direct.out, 0, "events") < 70);
    ck_assert_str_eq(shell("%s table", search).out, direct.out);
}

TEST(the_printed_regions_are_the_built_in_ones)
{
    ck_assert_int_eq(
        shell("mrc simulate smuon --m-invisible 40 -n 500 -o in && mrc search --print-regions >own")
            .status,
        0);
    const outcome built_in = shell("mrc search in");
    EXPECT(csv_number(built_in.out, 0, "events") > 50);
    ck_assert_str_eq(shell("mrc search in --regions own").out, built_in.out);
    EXPECT_HAS(shell("mrc search in --regions own -o own").err, "input");
    EXPECT_HAS(shell("mrc search in ./in").err, "given twice");
}

TEST(regions_of_ones_own_serve_any_selection_and_energy)
{
    write_file("regions",
               "systematic = 0\n[preselection]\nhard: e_a > 1\n[edge]\nm_rc_min > 1.5\n");
    ck_assert_int_eq(shell("mrc simulate tautau --beams 7:4 --tau-decay pi -n 400 -o in").status,
                     0);
    const outcome run = shell("mrc search in --background in:500 --parent 15 --regions regions "
                              "--lumi 2 --cross-section 50");
    const double events = (double)count_in(
        shell("mrc masses in --parent 15 --cut 'e_a > 1 and m_rc_min > 1.5'").out, ",ok,");
    const double s = events / 4, b = 10 * s;
    EXPECT(events > 50 && strstr(run.err, "warning") == NULL);
    EXPECT_HAS(run.err, "\nhard  ");
    EXPECT_NEAR(csv_number(run.out, 0, "yield"), s, 1e-9);
    EXPECT_NEAR(csv_number(run.out, 0, "z_asimov"), sqrt(2 * ((s + b) * log(1 + s / b) - s)), 1e-9);
}

TEST(the_w_fit_cuts_its_templates_too)
{
    ck_assert_int_eq(shell("mrc simulate ww --final e-mu --ww-only -n 4e4 | mrc masses - --momenta "
                           "--cut 'm_rc_min > 78 or e_a > 50' -o in")
                         .status,
                     0);
    const char *fit = "mrc fit-w in --ww-only --trials 4e5";
    const outcome told = shell("%s --cut 'm_rc_min > 78 or e_a > 50'", fit);
    EXPECT(strstr(told.err, "warning") == NULL);
    EXPECT_NEAR(csv_number(told.out, 0, "m_w_mev"), 80390,
                3 * csv_number(told.out, 0, "error_mev"));
    const outcome untold = shell("%s", fit);
    EXPECT_HAS(untold.err, "give the fit the same");
    EXPECT(csv_number(untold.out, 0, "chi_squared") > csv_number(told.out, 0, "chi_squared") + 50);
    EXPECT_HAS(shell("%s --cut 'event > 5'", fit).err, "cannot be made in the simulation");
}

TEST(a_table_says_what_it_does_not_use_and_no_more)
{
    write_file(
        "in", "Q1,Q2,sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n1,-1,240,30,30,0,0,40,0,40,0\n");
    write_file("regions", "[opposite]\nQ1 * Q2 < 0\n");
    const outcome run = shell("mrc search in --regions regions --cross-section 1");
    EXPECT(csv_number(run.out, 0, "events") == 1 && strstr(run.err, "not used") == NULL);
    EXPECT_HAS(shell("mrc masses in --eta-max 1").err, "--eta-max has no effect");
}
