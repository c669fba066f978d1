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
