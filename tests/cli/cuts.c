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
    const char *taus = "mrc simulate tautau --beams 7:4 --tau-decay pi -n 400";
    ck_assert_int_eq(shell("%s -o in && %s --seed 2 -o more", taus, taus).status, 0);
    const outcome run = shell("mrc search in --background more:500 --parent 15 --regions regions "
                              "--lumi 2 --cross-section 50");
    const double events = (double)count_in(
        shell("mrc masses in --parent 15 --cut 'e_a > 1 and m_rc_min > 1.5'").out, ",ok,");
    const double s = events / 4, b = csv_number(run.out, 0, "background");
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

TEST(degrees_on_one_end_of_a_window_hold_for_both)
{
    const outcome run = shell("mrc masses builtin:ww --cut '-30 < phi_a < 30 deg'");
    const char *momenta = shell("mrc masses builtin:ww --momenta").out;
    size_t inside = 0;
    for (size_t i = 0; i < 200; i++) {
        inside +=
            fabs(atan2(csv_number(momenta, i, "a_py"), csv_number(momenta, i, "a_px"))) < M_PI / 6;
    }
    EXPECT(inside > 0 && count_in(run.out, ",ok,") == inside && strstr(run.err, "warning") == NULL);
}

static const char *const commands[] = {
    "masses builtin:ww builtin:ww",
    "explain builtin:ww",
    "plot builtin:ww --variable m_rc_min -o -",
    "search builtin:ww builtin:ww --cross-section 10",
};

TEST_EACH(a_command_warns_of_a_mistake_once, MRC_COUNT(commands))
{
    const outcome run = shell("mrc %s --cut 'delta_phi < 170'", commands[row]);
    ck_assert_msg(run.status == 0 && count_in(run.err, "write 170 deg") == 1, "%s", run.err);
}

static outcome search_with(const char *regions, const char *flags)
{
    write_file("regions", regions);
    write_file("other", "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s\n60,60,0,0,40,0,40,0,240\n");
    return shell(
        "mrc search builtin:ww --cross-section 10 --background other:100 --regions regions %s",
        flags);
}

static const char plain_regions[] =
    "visible = muons\nsqrt_s = 240\nsystematic = 0.1\n[preselection]\ne_a > 50\n[A]\ne_b > 30\n";
static const char *const respellings[][2] = {
    {"visible = muons", "Visible = Muons"},
    {"visible = muons", "[Settings]\nvisible: \"muon\""},
    {"= 240", "= 240 GeV"},
    {"sqrt_s = 240", "√s=0.24TeV"},
    {"= 0.1", "= 10%"},
    {"systematic = 0.1", "; ours\nSystematics = 0,1"},
    {"preselection", "pre-selection"},
    {"preselection", " Pre Selection "},
};

TEST_EACH(regions_are_read_as_people_type_them, MRC_COUNT(respellings))
{
    const outcome plain = search_with(plain_regions, "");
    const outcome typed =
        search_with(replaced(plain_regions, respellings[row][0], respellings[row][1]), "");
    EXPECT(csv_number(plain.out, 0, "events") > 0 && strstr(plain.err, "warning") == NULL);
    ck_assert_str_eq(typed.out, plain.out);
    ck_assert_str_eq(typed.err, plain.err);
}

TEST(a_misspelt_preselection_is_not_lost_in_silence)
{
    const outcome typed = search_with(replaced(plain_regions, "preselection", "preselction"), "");
    ck_assert_str_eq(typed.out, search_with(plain_regions, "").out);
    EXPECT_HAS(typed.err, "regions:4: [preselction] is taken for [preselection]");
    EXPECT_HAS(search_with("[A]\ne_a > 1\n[presel]\ne_b > 1\n", "").err, "a region of its own");

    // Beside a preselection, it is a region that shows what that leaves.
    const outcome beside = search_with("[preselection]\ne_a > 1\n[presel]\ne_b > 0\n", "");
    EXPECT(strstr(beside.out, "\npresel,") != NULL && strstr(beside.err, "warning") == NULL);
}

TEST(a_region_that_nothing_can_pass_draws_a_warning)
{
    const outcome run = search_with("[preselection]\nnot (80 < m_vv < 100)\n"
                                    "[swapped]\n100 < m_vv < 80\n"
                                    "[vetoed]\n85 < m_vv < 95\n"
                                    "[two lines]\ne_b > 50\ne_b < 40\n"
                                    "[by the flag]\ne_a < 10\n"
                                    "[in MeV]\npt_a > 20000\n"
                                    "[sound]\ne_b > 60\n",
                                    "--cut 'e_a > 20'");
    EXPECT_HAS(run.err, "regions:4: '100 < m_vv < 80' is never true");
    EXPECT_HAS(run.err, "regions:6: '85 < m_vv < 95' is never true together with 'not (80");
    EXPECT_HAS(run.err, "regions:9: 'e_b < 40' is never true together with 'e_b > 50'");
    EXPECT_HAS(run.err, "regions:11: 'e_a < 10' is never true together with 'e_a > 20'");
    EXPECT_HAS(run.err, "regions:13: 'pt_a > 20000' asks for more than sqrt(s) = 240 GeV");
    EXPECT(run.status == 0 && count_in(run.err, "warning") == 5);
}

TEST(a_cell_that_several_regions_need_is_counted_once)
{
    write_file("in",
               "iso,sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\nNA,240,30,30,0,0,40,0,40,0\n");
    write_file("regions", "[tight]\niso < 0.1\n[loose]\niso < 0.5\n");
    EXPECT_HAS(shell("mrc search in --regions regions --cross-section 1").err,
               "in:2: 1 cell of the column 'iso' is no number, but 'NA'");
}

TEST(a_region_file_that_may_lose_a_cut_draws_a_warning)
{
    write_file("shared.txt", "[baseline]\npt_miss > 5\n[A]\ne_a > 30\n");
    EXPECT_HAS(shell("mrc search builtin:ww --cross-section 1 --regions shared.txt").err,
               "is a region of its own");
    write_file("comment.txt", "[A]\n; veto: m_vv > 50\npt_miss > 30\n");
    EXPECT_HAS(shell("mrc search builtin:ww --cross-section 1 --regions comment.txt").err,
               "taken for a comment");
}
