#include "events/text/fields.h"

#include "support/number.h"

#include <limits.h>
#include <stdlib.h>

enum { longest_quote = 40 };

static mrc_word take_word(const char **cursor)
{
    const char *start = mrc_skip_blanks(*cursor);
    const char *end = start;
    while (*end != '\0' && !mrc_is_blank(*end)) {
        end++;
    }
    *cursor = end;
    return (mrc_word){start, (size_t)(end - start)};
}

static void refuse(mrc_fields *fields, mrc_word word, const char *what, const char *expected)
{
    mrc_input_fail(fields->input, "%s is '%.*s', which is not %s", what,
                   word.length < longest_quote ? (int)word.length : longest_quote, word.text,
                   expected);
}

mrc_word mrc_fields_word(mrc_fields *fields, const char *what)
{
    const mrc_word word = take_word(&fields->cursor);
    if (word.length == 0) {
        mrc_input_fail(fields->input, "the line ends before %s", what);
    }
    return word;
}

int mrc_fields_any_integer(mrc_fields *fields, const char *what, bool is_count)
{
    const int least = is_count ? 0 : -INT_MAX;
    const mrc_word word = mrc_fields_word(fields, what);
    int64_t value = 0;
    if (!mrc_integer_parse(word.text, word.length, &value) || value < least || value > INT_MAX) {
        refuse(fields, word, what, is_count ? "a count" : "a 32-bit whole number");
        return 0;
    }
    return (int)value;
}

double mrc_fields_any_number(mrc_fields *fields, const char *what)
{
    mrc_decimal number;
    const char *end = mrc_decimal_scan(mrc_skip_blanks(fields->cursor), &number);
    double value = end != NULL && mrc_ends_field(*end) ? mrc_decimal_to_double(number) : NAN;
    if (!isnan(value)) {
        fields->cursor = end;
        return value;
    }
    const mrc_word word = mrc_fields_word(fields, what);
    if (!mrc_number_parse(word.text, word.length, &value) || !isfinite(value)) {
        refuse(fields, word, what, "a finite number");
        return 0;
    }
    return value;
}

mrc_vec4 mrc_fields_momentum(mrc_fields *fields)
{
    mrc_vec4 p;
    p.px = mrc_fields_number(fields, "px");
    p.py = mrc_fields_number(fields, "py");
    p.pz = mrc_fields_number(fields, "pz");
    p.e = mrc_fields_number(fields, "the energy");
    return p;
}

/* Whatever mrc_short_number_scan() takes is finite. */
MRC_FIELD_FUNCTION void check_number(mrc_fields *fields, const char *what)
{
    mrc_decimal unused;
    const char *end = mrc_fields_short_number(fields, &unused);
    if (end != NULL) {
        fields->cursor = end;
    } else {
        mrc_fields_any_number(fields, what);
    }
}

void mrc_fields_check_momentum(mrc_fields *fields)
{
    check_number(fields, "px");
    check_number(fields, "py");
    check_number(fields, "pz");
    check_number(fields, "the energy");
}

size_t mrc_count_numbers(const char *text)
{
    for (size_t count = 0;; count++) {
        const mrc_word word = take_word(&text);
        double value = 0;
        if (!mrc_number_parse(word.text, word.length, &value)) {
            return count;
        }
    }
}
