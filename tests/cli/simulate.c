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
