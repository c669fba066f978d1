/* What is the same for every format: compression, encodings, line ends and damage. */
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

static const char *const samples[] = {LHE_SAMPLE, HEPMC2_SAMPLE, HEPMC3_SAMPLE, CSV_SAMPLE};

TEST_EACH(every_format_is_told_by_content_however_it_is_stored, MRC_COUNT(samples))
{
    const char *const filters[] = {
        "cat plain",
        "gzip <plain",
        "head -c 100 plain | gzip; tail -c +101 plain | gzip",
        "awk '{ printf \"%s\\r\\n\", $0 }' plain",
        "tr '\\n' '\\r' <plain",
        "printf %s \"$(cat plain)\"",
        "printf '\\357\\273\\277'; cat plain",
        "iconv -f UTF-8 -t UTF-16 plain",
        "iconv -f UTF-8 -t UTF-16BE plain",
    };
    write_file("plain", samples[row]);
    for (size_t i = 0; i < MRC_COUNT(filters); i++) {
        ck_assert_int_eq(shell("{ %s; } >events.dat", filters[i]).status, 0);
        expect_sample("events.dat");
    }
}

TEST_EACH(a_generator_file_cut_anywhere_is_not_taken_for_whole, MRC_COUNT(samples) - 1)
{
    const char *whole = samples[row];
    const size_t closing_word = strlen(">\n");
    for (size_t length = 0; length + closing_word < strlen(whole); length++) {
        const reading result =
            read_text(text_of("%.*s", (int)length, whole), mrc_selection_default());
        ck_assert_msg(result.failed || *result.warnings != '\0', "cut at byte %zu", length);
    }
}

TEST(a_cut_or_damaged_gzip_stream_is_an_error)
{
    write_file("plain", CSV_SAMPLE);
    shell(
        "gzip <plain >whole; head -c $(($(wc -c <whole) - 4)) whole >cut; cat whole plain >mixed");
    EXPECT_HAS(read_path("cut", mrc_selection_default()).error.message, "cut off");
    EXPECT_HAS(read_path("mixed", mrc_selection_default()).error.message, "damaged");
}

TEST(what_is_no_event_file_is_named)
{
    expect_refusal("", 0, 1, "empty");
    expect_refusal("Dear reader,\n", 0, 1, "not LHE");
    EXPECT_HAS(read_path("absent", mrc_selection_default()).error.message, "absent: cannot open");
    EXPECT_HAS(read_path(".", mrc_selection_default()).error.message, "directory");
}

TEST(other_formats_are_named_with_a_way_round)
{
    const char *const starts[][2] = {{"root\\0", "uproot"},
                                     {"\\375\\067zXZ", "xz -d"},
                                     {"\\050\\265\\057\\375", "zstd -d"},
                                     {"BZh9", "bzip2 -d"},
                                     {"\\0\\0\\0\\1\\0\\0\\0\\140", "stdhep"}};
    for (size_t i = 0; i < MRC_COUNT(starts); i++) {
        shell("printf '%s' >in", starts[i][0]);
        EXPECT_HAS(read_path("in", mrc_selection_default()).error.message, starts[i][1]);
    }
}

TEST(the_built_in_sample_is_whole)
{
    const reading result = read_path("builtin:ww", mrc_selection_default());
    ck_assert(!result.failed);
    ck_assert_uint_eq(result.count, 200);
    ck_assert_str_eq(result.warnings, "");
}
