#include "harness/decays.h"
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

static const struct {
    const char *old, *replacement;
} harmless[] = {
    {",", "\t"},
    {",", " , "},
    {",", " "},
    {"a_e,a_px", "Run 12, muon pairs\n\nA_E (GeV),\"A px\""},
    {"a_e,", "# a_e,"},
    {"0.5\n", "0.5\n\n# checked\n"},
    {"0.5\n30", "0.5\n" CSV_HEAD "30"},
    {"weight\n", "weight\nGeV,GeV,GeV,GeV,[GeV],GeV/c,GeV,GeV,GeV,GeV,GeV,GeV,GeV,-\n"},
    {"weight\n", "weight\n-,-,-,-,-,-,-,-,-,-,-,-,-,-\n"},
    {"0.5\n", "0.500000\n"},
    {"-6", "\xe2\x88\x92"
           "6"},
    {"250", "0.25 TeV"},
    {"0.5\n30", "0.5\n```\n30"},
    {"250", "\"2.5E+02\""},
};

TEST_EACH(csv_as_people_save_it, MRC_COUNT(harmless))
{
    expect_sample(
        write_file("events", replaced(CSV_SAMPLE, harmless[row].old, harmless[row].replacement)));
}

TEST(csv_with_semicolons_and_decimal_commas)
{
    expect_sample(write_file("events", replaced(replaced(CSV_SAMPLE, ",", ";"), ".", ",")));
}

TEST(csv_columns_come_in_any_order_among_others)
{
    const char *text = ",note,b_pz,b_py,b_px,b_e (MeV),miss_e,miss_px,miss_py,miss_pz,"
                       "a_e,a_px,a_py,a_pz\n"
                       "0,\"two, \"\"good\"\"\nmuons\",0,40,0,40000,170,-30,-40,0,30,30,0,0\n";
    const reading result = read_text(text, mrc_selection_default());
    ck_assert_uint_eq(result.count, 1);
    EXPECT_NEAR4(result.first.event.visible_b, by_hand.visible_b, 0);
    EXPECT_NEAR4(result.first.event.missing, by_hand.missing, 0);
    EXPECT_NEAR(result.first.weight, 1, 0);
}

TEST(csv_may_give_pt_eta_phi_and_m)
{
    const char *text = "a_pt,a_eta,a_phi,a_m,B pT (MeV),b_eta,b_phi [deg],b_mass,miss_pt,sqrt_s\n"
                       "30,0.6931471805599453,0,50,40000,0,90,0,7,240\n";
    const reading result = read_text(text, mrc_selection_default());
    EXPECT_NEAR4(result.first.event.visible_a, ((mrc_vec4){62.5, 30, 0, 22.5}), 1e-12);
    EXPECT_NEAR4(result.first.event.visible_b, by_hand.visible_b, 1e-12);
    EXPECT_NEAR(result.first.event.missing.e, 137.5, 1e-12);

    expect_refusal(replaced(text, " [deg]", ""), 0, 2, "b_phi (deg)");
    const reading negative = read_text(replaced(text, "\n30,", "\n-30,"), mrc_selection_default());
    ck_assert_int_eq(negative.first.verdict, MRC_IMPOSSIBLE_PARTICLE);
    EXPECT_HAS(negative.warnings, "a_pt is negative");
    expect_refusal(replaced(text, "a_m,", "other,"), 0, 1, "no column a_m");
}

TEST(csv_with_both_forms_takes_the_cartesian_one)
{
    const char *text = replaced(replaced(CSV_SAMPLE, "weight", "weight,a_pt,a_eta,a_phi,a_m"),
                                "0.5", "0.5,1,n/a,99,2");
    expect_sample(write_file("events", text));
}

TEST(csv_momenta_in_mev_draw_a_warning)
{
    const char *text = replaced(CSV_SAMPLE, "30,30", "30000,30000");
    EXPECT_HAS(read_text(text, mrc_selection_default()).warnings, "MeV");
}

TEST(broken_csv_is_refused_at_its_line)
{
    expect_refusal(CSV_HEAD, 0, 1, "no events");
    expect_refusal(CSV_EVENT, 0, 1, "no header");
    expect_refusal(replaced(CSV_SAMPLE, "b_py", "py"), 0, 1, "no column b_py");
    expect_refusal(replaced(CSV_SAMPLE, "sqrt_s", "a_e"), 0, 1, "both a_e");
    expect_refusal(replaced(CSV_SAMPLE, "sqrt_s", "other"), 0, 2, "sqrt_s");
    expect_refusal(replaced(CSV_SAMPLE, "0.5", "0,5"), 0, 2, "15 cells");
    expect_refusal(replaced(CSV_SAMPLE, "250", "\"1,250\""), 0, 2, "decimal mark");
    expect_refusal(CSV_SAMPLE "s,t,u,v,w,x,y,z,k,l,m,n,o,p\n" CSV_EVENT, 2, 4, "s, t, u");
    expect_refusal(CSV_SAMPLE "\"30,30\n", 2, 4, "quote");
}

static const char *const no_numbers[] = {"",    "NA",   "#N/A", "#DIV/0!", "None", "null",
                                         "nan", "-inf", "?",    "*****",   "####"};

TEST_EACH(a_cell_without_a_number_costs_its_row_alone, MRC_COUNT(no_numbers))
{
    const char *odd = no_numbers[row];
    expect_odd_event(text_of(CSV_HEAD "%s,30,0,0,40,0,40,0,10,0,-6,8,250,0.5\n" CSV_EVENT, odd),
                     MRC_SELECTED, "events:2: a_e is");
    expect_odd_event(text_of(CSV_HEAD "30,30,0,0,40,0,40,0,10,%s,-6,8,250,0.5\n" CSV_EVENT, odd),
                     MRC_SELECTED, "r_px is");
    expect_odd_event(text_of(CSV_HEAD "30,30,0,0,40,0,40,0,10,0,-6,8,%s,0.5\n" CSV_EVENT, odd),
                     MRC_SELECTED, "sqrt_s is");
    expect_odd_event(text_of(CSV_HEAD "30,30,0,0,40,0,40,0,10,0,-6,8,250,%s\n" CSV_EVENT, odd),
                     MRC_UNREADABLE_WEIGHT, "weight");
}

TEST(a_row_without_any_number_is_an_event_not_a_header)
{
    expect_odd_event(CSV_HEAD "NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,250,1\n" CSV_EVENT, MRC_SELECTED,
                     "a_e is 'NA'");
}

TEST(an_impossible_recoil_costs_its_row_alone)
{
    expect_odd_event(replaced(CSV_SAMPLE, "10,0,-6", "-10,0,-6"), MRC_IMPOSSIBLE_PARTICLE,
                     "no particle can");
}

TEST(a_row_of_units_is_obeyed)
{
    expect_sample(write_file("events", CSV_HEAD ",,,,,,,,,,,,TeV,\n"
                                                "30,30,0,0,40,0,40,0,10,0,-6,8,0.25,0.5\n"
                                                "30,30,0,0,40,0,40,0,10,0,-6,8,0.25,0.5\n"));
}

TEST(a_row_of_empty_cells_draws_a_warning_unless_it_ends_the_table)
{
    expect_sample(write_file("events", CSV_SAMPLE ",,,,,,,,,,,,,\n"));
    const reading result =
        read_text(CSV_HEAD CSV_EVENT ",,,,,,,,,,,,,\n" CSV_EVENT, mrc_selection_default());
    ck_assert_uint_eq(result.count, 2);
    EXPECT_HAS(result.warnings, "events:3: every cell");
}

TEST(row_names_need_no_cell_in_the_header)
{
    expect_sample(write_file("events", CSV_HEAD "\"7\"," CSV_EVENT "\"9\"," CSV_EVENT));
    expect_sample(write_file("events", replaced(CSV_HEAD "1," CSV_EVENT "2," CSV_EVENT, ",", " ")));
    expect_refusal(CSV_HEAD "1," CSV_EVENT CSV_EVENT, 1, 3, "13 cells");
}

TEST(the_same_names_twice_are_a_and_b)
{
    const char *ours = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz";
    expect_sample(write_file("events", replaced(CSV_SAMPLE, ours, "E,px,py,pz,E,px,py,pz")));
    expect_sample(
        write_file("events", replaced(CSV_SAMPLE, ours, "E,px,py,pz,E.1,px.1,py.1,pz.1")));
}

TEST(a_missing_momentum_without_mass_draws_a_warning)
{
    const char *text = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,miss_e,miss_px,miss_py,miss_pz\n"
                       "30,30,0,0,40,0,40,0,50,-30,-40,0\n"
                       "5,5,0,0,12,0,12,0,13,-5,-12,0\n";
    EXPECT_HAS(read_text(text, mrc_selection_default()).warnings, "has no mass");
    ck_assert_str_eq(read_text(replaced(text, ",13,", ",223,"), mrc_selection_default()).warnings,
                     "");
}
