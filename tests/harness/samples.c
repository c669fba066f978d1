#include "harness/samples.h"

#include "harness/decays.h"
#include "harness/files.h"
#include "harness/test.h"

#include <inttypes.h>
#include <mrc/masses.h>

reading read_path(const char *path, mrc_selection selection)
{
    reading result = {.warnings = ""};
    mrc_reader *reader = mrc_reader_open(path, selection, &result.error);
    mrc_read read = MRC_READ_ERROR;
    mrc_entry entry;
    while (reader != NULL &&
           (read = mrc_reader_next(reader, &entry, &result.error)) == MRC_READ_EVENT) {
        result.first = result.count++ == 0 ? entry : result.first;
        result.last = entry;
    }
    result.failed = read == MRC_READ_ERROR;
    for (size_t i = 0; mrc_reader_warning(reader, i) != NULL; i++) {
        result.warnings = text_of("%s%s\n", result.warnings, mrc_reader_warning(reader, i));
    }
    mrc_reader_close(reader);
    return result;
}

reading read_text(const char *text, mrc_selection selection)
{
    return read_path(write_file("events", text), selection);
}

void expect_sample(const char *path)
{
    const reading result = read_path(path, mrc_selection_default());
    ck_assert_msg(!result.failed, "%s", result.error.message);
    ck_assert_str_eq(result.warnings, "");
    ck_assert_uint_eq(result.count, 2);
    const mrc_entry entries[] = {result.first, result.last};
    for (size_t i = 0; i < MRC_COUNT(entries); i++) {
        EXPECT(entries[i].number == i + 1);
        EXPECT_NEAR(entries[i].weight, 0.5, 0);
        EXPECT_NEAR4(entries[i].event.visible_a, by_hand.visible_a, 1e-12);
        EXPECT_NEAR4(entries[i].event.visible_b, by_hand.visible_b, 1e-12);
        EXPECT_NEAR4(entries[i].recoil, ((mrc_vec4){10, 0, -6, 8}), 1e-12);
        EXPECT_NEAR4(entries[i].event.missing, ((mrc_vec4){170, -30, -34, -8}), 1e-12);
    }
}

void expect_refusal(const char *text, size_t good, uint64_t line, const char *cause)
{
    const reading result = read_text(text, mrc_selection_default());
    ck_assert_msg(result.failed, "the file was taken, without '%s'", cause);
    EXPECT_HAS(result.error.message, cause);
    EXPECT_HAS(result.error.message, text_of("events:%" PRIu64 ": ", line));
    ck_assert_uint_eq(result.count, good);
}

void expect_odd_event(const char *text, mrc_verdict verdict, const char *words)
{
    const reading result = read_text(text, mrc_selection_default());
    ck_assert_msg(!result.failed, "%s", result.error.message);
    ck_assert_uint_eq(result.count, 2);
    ck_assert_int_eq(result.first.verdict, verdict);
    ck_assert_int_ne(mrc_masses_from_event(result.first.event, 0).status, MRC_OK);
    EXPECT_HAS(result.warnings, words);
}
