#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

/* Each file has two events with e_a = 30 and the weight 0.5. */
TEST(bins_are_weighted_scaled_or_normalised)
{
    write_file("in", CSV_SAMPLE);
    const char *plot = "mrc plot --variable e_a --range 0:40 --bins 2 -o -";
    const outcome own = shell("%s in", plot);
    ck_assert_str_eq(
        own.out,
        "sample,low,high,weight,error,events\n1,0,20,0,0,0\n1,20,40,1,0.7071067811865476,2\n");

    const outcome scaled =
        shell("%s in:3 --background in:1 --background in:4 --data in --lumi 10", plot);
    const outcome shares =
        shell("%s in:3 --background in:1 --background in:4 --data in --lumi 10 --normalise", plot);
    const double wanted[][2] = {{30, 1}, {10, 0.2}, {40, 0.8}, {1, 1}};
    for (size_t i = 0; i < MRC_COUNT(wanted); i++) {
        EXPECT_NEAR(csv_number(scaled.out, 2 * i + 1, "weight"), wanted[i][0], 1e-12);
        EXPECT_NEAR(csv_number(shares.out, 2 * i + 1, "weight"), wanted[i][1], 1e-12);
    }
    EXPECT_HAS(shell("%s in --lumi 10", plot).err, "FILE:FB");
    EXPECT_HAS(shell("%s in --cut 'e_a > 35'", plot).err, "no weight on the axis");
}

TEST(the_range_is_round_and_ignores_a_far_outlier)
{
    shell("awk 'BEGIN { printf \"%%s\", \"x,%s\"; for (i = 0; i < 2000; i++) printf \"%%g,%%s\", i "
          "? 3 + i / 21 : 1e7, \"%s\" }' >in",
          replaced(CSV_HEAD, "\n", "\\n"), replaced(CSV_EVENT, "\n", "\\n"));
    const outcome run = shell("mrc plot in --variable x -o -");
    EXPECT(csv_number(run.out, 0, "low") == 2 && csv_number(run.out, 0, "high") == 4);
    EXPECT_HAS(run.err, " 1      1999 ");
}

TEST(a_picture_appears_whole_or_not_at_all)
{
    EXPECT(shell("mrc plot builtin:ww").status == 0 && file_exists("plot.png"));
    const outcome wrong = shell("mrc plot builtin:ww --variable m_rcmin -o out.svg");
    EXPECT_HAS(wrong.err, "the names are m_rc_min");
    EXPECT(wrong.status == 1 && !file_exists("out.svg"));
    write_file("in.csv", CSV_SAMPLE);
    EXPECT(shell("mrc plot builtin:ww --data in.csv -o in.csv").status == 2);
    ck_assert_str_eq(read_file("in.csv"), CSV_SAMPLE);
}
