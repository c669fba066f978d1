#include "harness/files.h"
#include "harness/test.h"

TEST(a_seed_gives_the_same_file_on_any_number_of_threads)
{
    const char *command = "mrc simulate tautau --isr -n 300";
    ck_assert_int_eq(
        shell("OMP_NUM_THREADS=1 %s --seed 5 -o a; OMP_NUM_THREADS=3 %s --seed 5 -o b; cmp a b",
              command, command)
            .status,
        0);
    ck_assert_uint_eq(count_in(read_file("a"), "<event>"), 300);
    ck_assert_str_ne(strstr(read_file("a"), "<event>"),
                     strstr(shell("%s --seed 6", command).out, "<event>"));
}

TEST(simulated_parents_are_found_again_and_bounded)
{
    const outcome run =
        shell("mrc simulate pair --spin 1/2 --m-parent 110 --m-visible 80 --m-invisible 20 -n 100 |"
              "mrc masses - --parent 1000024 --eta-max inf --m-invisible 20");
    ck_assert_uint_eq(count_in(run.out, ",ok,"), 100);
    for (size_t i = 0; i < 100; i++) {
        EXPECT(csv_number(run.out, i, "m_rc_min") < 110 + 1e-6 &&
               csv_number(run.out, i, "m_ring_max") > 110 - 1e-6);
    }
}

TEST(crossing_beams_are_written_so_that_the_truth_lies_within_the_bounds)
{
    const outcome run =
        shell("mrc simulate pair --m-parent 1.8 --m-invisible 0 --beams 7:4 "
              "--crossing-angle 83 -n 100 -o in && mrc masses in --eta-max inf >table");
    EXPECT(run.status == 0 && strstr(run.err, "warning") == NULL);
    const char *table = read_file("table");
    EXPECT(count_in(table, ",ok,") > 30);
    for (size_t i = 0; i < 100; i++) {
        EXPECT(!(csv_number(table, i, "m_rc_min") > 1.8 + 1e-6) &&
               !(csv_number(table, i, "m_ring_max") < 1.8 - 1e-6));
    }
    EXPECT_HAS(shell("mrc masses in --crossing-angle 0").err, "--beams 7:4 --crossing-angle 83");
}

TEST(a_repeated_flag_adds_to_a_list_or_says_what_it_replaces)
{
    const char *joined = shell("mrc simulate tautau -n 20 --tau-decay e,pi").out;
    const outcome repeated = shell("mrc simulate tautau -n 20 --tau-decay e --tau-decay pi");
    ck_assert_str_eq(strstr(repeated.out, "<init>"), strstr(joined, "<init>"));
    EXPECT_HAS(shell("mrc masses builtin:ww --eta-max 2 --eta-max 4").err, "'4' replaces '2'");
}
