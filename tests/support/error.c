/* The expected texts follow from the rules in support/error.h and the table in error.c. */
#include "support/error.h"

#include "harness/test.h"

#include <stdio.h>
#include <string.h>

static void word_in_angles(const char *setting, const char *value, char *words, size_t size)
{
    snprintf(words, size, "<%s|%s>", setting, value != NULL ? value : "none");
}

TEST(a_message_has_its_code_and_names_the_fields_or_a_clients_words)
{
    mrc_error error;
    mrc_error_set(&error, "f", 3, "[beams] give {beams=%d:4}%-s", 7, " or {isr}");
    mrc_error_append(&error, ", not {columns=%s}", "a=");
    ck_assert_str_eq(error.message,
                     "f:3: give beam_energy = 7:4 or has_radiation, not columns = \"a=\"");
    const mrc_diagnostic found = mrc_diagnose(&error);
    EXPECT(found.code == MRC_CODE_BEAMS && found.severity == MRC_SEVERITY_ERROR);
    ck_assert_str_eq(found.code_name, "beams");
    const mrc_error worded = mrc_error_reword(&error, word_in_angles);
    ck_assert_str_eq(worded.message, "f:3: give <beams|7:4> or <isr|none>, not <columns|a=>");
    EXPECT(worded.line == 3 && mrc_diagnose(&worded).code == MRC_CODE_BEAMS);
}

TEST(a_users_text_is_never_a_code_or_a_setting)
{
    mrc_error error;
    mrc_error_set(&error, "{isr} sqrt_s", 0, "%s%.*s %c%s: {cut=%s}", "[fit] ", 5, "{fsr}", '{',
                  "isr}", "x} {isr} %s");
    const mrc_error worded = mrc_error_reword(&error, word_in_angles);
    ck_assert_str_eq(worded.message, "{isr} sqrt_s: [fit] {fsr} {isr}: <cut|x} {isr} %s>");
    EXPECT(mrc_diagnose(&error).code == MRC_CODE_OTHER);
}

TEST(a_text_that_the_caller_wrote_has_no_code_or_advice)
{
    mrc_error error;
    mrc_error_set(&error, NULL, 0, "[beams] give {sqrt_s=240}");
    snprintf(error.message, sizeof error.message, "mine");
    EXPECT(mrc_diagnose(&error).code == MRC_CODE_OTHER && mrc_diagnose(&error).advice_count == 0);
}

TEST(a_long_message_has_whole_advice_or_none)
{
    char filler[1200] = "";
    for (size_t length = 0; length + 1 < sizeof filler; filler[length++] = 'x') {
        mrc_error error;
        mrc_error_set(&error, filler, 1, "%s{sqrt_s=240}", filler);
        const mrc_diagnostic found = mrc_diagnose(&error);
        const bool is_whole = strstr(error.message, "sqrt_s = 240") != NULL;
        EXPECT(found.advice_count == (is_whole ? 1 : 0));
        EXPECT(is_whole ? strcmp(found.advice[0].value, "240") == 0
                        : strstr(error.message, "sq") == NULL);
        EXPECT(is_whole || length > 500);
    }
}
