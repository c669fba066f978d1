#include "harness/files.h"
#include "harness/reference.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/mrc.h>

TEST(the_table_has_exactly_the_numbers_of_the_library)
{
    const char *table = read_file(REFERENCE_PATH);
    const outcome run = shell("mrc masses '%s' --m-invisible 20", REFERENCE_PATH);
    ck_assert_int_eq(run.status, 0);
    ck_assert_uint_eq(count_in(run.out, "\n"), reference_rows + 1);
    const char *const columns[] = {"m_rc_min",   "m_rc_max", "m_lsp_max", "delta_m_max",
                                   "m_ring_max", "m_recoil", "m_vv"};
    for (size_t i = 0; i < reference_rows; i++) {
        const mrc_event event = reference_event(table, i);
        const mrc_masses masses = mrc_masses_from_event(event, 20);
        const double wanted[] = {masses.m_rc_min,
                                 masses.m_rc_max,
                                 masses.m_lsp_max,
                                 masses.delta_m_max,
                                 masses.m_ring_max,
                                 mrc_event_m_recoil(event).value,
                                 mrc_event_m_vv(event).value};
        for (size_t k = 0; k < MRC_COUNT(columns); k++) {
            EXPECT(isnan(wanted[k]) ? *csv_cell(run.out, i, columns[k]) == '\0'
                                    : csv_number(run.out, i, columns[k]) == wanted[k]);
        }
        ck_assert_str_eq(csv_cell(run.out, i, "status"), mrc_status_name(masses.status));
    }
}

TEST(events_are_counted_on_through_files_and_standard_input)
{
    write_file("one.lhe", LHE_SAMPLE);
    write_file("two", HEPMC3_SAMPLE);
    const outcome run = shell("gzip <two | mrc masses one.lhe -");
    ck_assert_uint_eq(count_in(run.out, ",0.5,ok,"), 4);
    EXPECT_NEAR(csv_number(run.out, 3, "event"), 4, 0);
    EXPECT_HAS(run.err, "cut flow");
}

TEST(when_nothing_is_selected_it_says_why)
{
    write_file("ww.lhe", replaced(LHE_SAMPLE, "13 1 1", "24 1 1"));
    const outcome run = shell("mrc masses ww.lhe");
    ck_assert_int_eq(run.status, 0);
    EXPECT_HAS(run.out, "\n2,0.5,not-selected,,,,,,,\n");
    EXPECT_HAS(run.err, "undecayed W bosons");
}

static const struct {
    const char *flags, *column;
    double value;
} effects[] = {
    {"", "m_recoil", 163.6459593},
    {"--sqrt-s 260", "m_recoil", 174.0114939},
    {"--eta-max 1", "m_recoil", 172.9161647},
    {"--invisible 52,22", "m_recoil", 172.9161647},
    {"--missing truth", "m_recoil", 158.1138830},
    {"--visible hemispheres", "m_vv", 65.4217089},
};

TEST_EACH(selection_flags_reach_the_reader, MRC_COUNT(effects))
{
    write_file("in", LHE_SAMPLE);
    EXPECT_NEAR(
        csv_number(shell("mrc masses in %s", effects[row].flags).out, 0, effects[row].column),
        effects[row].value, 1e-6);
}

TEST(bad_input_keeps_the_rows_before_it_and_spares_an_old_output)
{
    write_file("cut.lhe", LHE_HEAD LHE_EVENT "<event>\n");
    const outcome run = shell("mrc masses cut.lhe");
    ck_assert_int_eq(run.status, 1);
    EXPECT_HAS(run.out, "\n1,0.5,ok,");
    EXPECT_HAS(run.err, "cut.lhe:15: ");

    write_file("out.csv", "old");
    ck_assert_int_eq(shell("mrc masses cut.lhe -o out.csv").status, 1);
    ck_assert_str_eq(read_file("out.csv"), "old");
}

TEST(the_output_never_replaces_an_input)
{
    write_file("in.csv", CSV_SAMPLE);
    ck_assert_int_eq(shell("mrc masses in.csv -o ./in.csv").status, 2);
    ck_assert_str_eq(read_file("in.csv"), CSV_SAMPLE);
    ck_assert_int_eq(shell("mrc masses in.csv -o out.csv").status, 0);
    ck_assert_str_eq(read_file("out.csv"), shell("mrc masses in.csv").out);
}

TEST(an_output_that_cannot_be_written_is_an_error)
{
    const outcome run = shell("mrc masses builtin:ww >&-");
    ck_assert_int_eq(run.status, 1);
    EXPECT_HAS(run.err, "cannot write");
}

TEST(a_long_gzip_file_gives_the_rows_and_the_faults_of_a_pipe)
{
    // A file is unpacked on a second thread, and a pipe is not.
    shell("mrc simulate smuon -n 3000 -o plain; gzip <plain >whole; head -c 400000 whole >cut;"
          "cat whole plain >mixed; sed '200s/ 1 / x /;200s/event/x/' plain | gzip >early;"
          "iconv -f UTF-8 -t UTF-16 plain | gzip >wide");
    const char *const names[] = {"whole", "wide", "cut", "mixed", "early"};
    for (size_t i = 0; i < MRC_COUNT(names); i++) {
        ck_assert_int_eq(shell("mrc masses - <%s >direct 2>said", names[i]).status, i >= 2);
        ck_assert_int_eq(shell("cat %s | mrc masses - >piped 2>told", names[i]).status, i >= 2);
        ck_assert_int_eq(shell("cmp direct piped && cmp said told").status, 0);
    }
}
