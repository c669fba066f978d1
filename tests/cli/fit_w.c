#include "harness/files.h"
#include "harness/test.h"

/* Only the leptons are kept, so nothing of the file's truth can reach the fit. */
#define LEPTONS_AS_CSV                                                                             \
    "awk 'BEGIN { print \"sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\" }"                        \
    " $2 == 1 && NF == 13 && ($1 == 11 || $1 == 13) { a = $10 \",\" $7 \",\" $8 \",\" $9 }"        \
    " $2 == 1 && NF == 13 && ($1 == -11 || $1 == -13) { print 240 \",\" a \",\" $10 \",\" $7 "     \
    "\",\" $8 \",\" $9 }'"

TEST(an_unusual_w_mass_is_found_from_the_leptons_alone)
{
    const outcome run =
        shell("mrc simulate ww --final e-mu --m-w 79.1 --max-electron-eta 3 -n 8000 --seed 2 "
              "|" LEPTONS_AS_CSV "| mrc fit-w - --trials 4e5 --plot fit.svg");
    ck_assert_msg(run.status == 0, "%s", run.err);
    ck_assert_str_eq(csv_cell(run.out, 0, "method"), "joint");
    const double error = csv_number(run.out, 0, "error_mev");
    EXPECT_NEAR(error, 63, 8);
    EXPECT_NEAR(csv_number(run.out, 0, "m_w_mev"), 79100, 3 * error);
    EXPECT_HAS(read_file("fit.svg"), "<svg");
}

TEST(too_few_events_or_a_mass_out_of_range_give_no_number)
{
    const outcome few = shell("mrc fit-w builtin:ww");
    EXPECT_HAS(few.err, "too few events");
    const outcome light = shell("mrc simulate pair --m-parent 70 -n 2000 | mrc fit-w -");
    EXPECT_HAS(light.err, "edge of the range");
    EXPECT(few.status == 1 && light.status == 1 && *few.out == '\0' && *light.out == '\0');
}

#define W_PAIRS "mrc simulate ww --final e-mu --ww-only "

TEST(crossing_beams_are_fitted_rightly_and_a_forgotten_angle_is_noticed)
{
    ck_assert_int_eq(shell(W_PAIRS "--crossing-angle 30 -n 6e4 -o in").status, 0);
    const outcome own = shell("mrc fit-w in --ww-only --trials 6e5");
    EXPECT_HAS(own.err, "crossing at 30 mrad");
    EXPECT(strstr(own.err, "warning") == NULL);
    EXPECT_NEAR(csv_number(own.out, 0, "m_w_mev"), 80390, 3 * csv_number(own.out, 0, "error_mev"));
    EXPECT(csv_number(own.out, 0, "error_mev") < 30);

    ck_assert_int_eq(shell("<in " LEPTONS_AS_CSV " >in.csv").status, 0);
    const outcome told = shell("mrc fit-w in.csv --crossing-angle 30 --ww-only --trials 6e5");
    EXPECT_NEAR(csv_number(told.out, 0, "m_w_mev"), csv_number(own.out, 0, "m_w_mev"), 10);
    const outcome untold = shell(
        "mrc fit-w in.csv --ww-only --trials 2e5 2>&1 | grep -c 'as if the beams crossed at'");
    ck_assert_str_eq(untold.out, "1\n");
}

TEST(several_files_keep_their_relative_weights_and_say_so)
{
    ck_assert_int_eq(shell(W_PAIRS "-n 3000 |" LEPTONS_AS_CSV ">all; "
                                   "sed '1s/$/,weight/; 2,$s/$/,1/' all | head -n 1501 >light; "
                                   "sed '1s/$/,weight/; 2,$s/$/,9/; 2,1501d' all >heavy; "
                                   "cat light heavy >joined")
                         .status,
                     0);
    const char *fit = "mrc fit-w --ww-only --trials 2e5";
    const outcome own = shell("%s light heavy", fit);
    EXPECT_HAS(own.err, "keep their own weights");
    ck_assert_str_eq(own.out, shell("%s joined", fit).out);
    const outcome equal = shell("%s light heavy --file-weights equal", fit);
    EXPECT_NEAR(csv_number(own.out, 0, "data_error_mev") /
                    csv_number(equal.out, 0, "data_error_mev"),
                sqrt(2 * 82) / 10, 0.1);
}

TEST(a_plot_that_cannot_be_written_is_refused_before_the_fit)
{
    EXPECT_HAS(shell("mrc fit-w builtin:ww --plot absent/fit.png").err, "absent/fit.png");
    EXPECT_HAS(shell("mrc fit-w builtin:ww --plot a.svg -o ./a.svg").err, "the same file");
}

TEST(the_fit_names_the_radiation_or_the_cut_that_it_was_not_told_of)
{
    ck_assert_int_eq(
        shell(W_PAIRS "--fsr -n 12000 -o final && " W_PAIRS "--isr-angles -n 12000 -o initial")
            .status,
        0);
    const char *fit = "mrc fit-w --ww-only --trials 2e5 --method ring";
    const outcome told = shell("%s final --fsr", fit);
    EXPECT(strstr(told.err, "warning") == NULL);
    EXPECT_NEAR(csv_number(told.out, 0, "m_w_mev"), 80390,
                4 * csv_number(told.out, 0, "error_mev"));
    const char *final = shell("%s final", fit).err, *initial = shell("%s initial --isr", fit).err;
    EXPECT(strstr(final, "give --fsr") != NULL && strstr(final, "give --isr-angles") == NULL);
    EXPECT(strstr(initial, "give --isr-angles") != NULL && strstr(initial, "give --fsr") == NULL);
    EXPECT_HAS(
        shell("mrc masses final --momenta --cut 'min(pt_a, pt_b) > 15' | %s - --fsr", fit).err,
        "--cut 'min(pt_a, pt_b) > 15'");
}
