#include "events/text/fields.h"

#include "support/number.h"

#include <limits.h>
#include <stdlib.h>

enum { longest_quote = 40 };

/* The stars that Fortran writes for too large a number fill its field, and so touch their
 * neighbours. */
mrc_word mrc_take_word(const char **cursor)
{
    const char *start = mrc_skip_blanks(*cursor);
    const char *end = start;
    while (*end != '\0' && !mrc_is_blank(*end) && (*end == '*') == (*start == '*')) {
        end++;
    }
    *cursor = end;
    return (mrc_word){start, (size_t)(end - start)};
}

double mrc_word_number(mrc_word word)
{
    double value = 0;
    return mrc_number_parse(word.text, word.length, &value) && isfinite(value) ? value : NAN;
}

static void refuse(mrc_fields *fields, mrc_word word, const char *what, const char *expected)
{
    mrc_input_fail(fields->input, "%s is '%.*s', which is not %s", what,
                   word.length < longest_quote ? (int)word.length : longest_quote, word.text,
                   expected);
}

mrc_word mrc_fields_word(mrc_fields *fields, const char *what)
{
    mrc_input *input = fields->input;
    const mrc_word word = mrc_take_word(&fields->cursor);
    if (word.length > 0 || input->failed) {
        return word;
    }
    if (!input->line_is_unfinished &&
        (fields->has_odd_number || strchr(input->line, '*') != NULL)) {
        fields->is_garbled = true;
    } else {
        mrc_input_fail(input, "the line ends before %s", what);
    }
    return word;
}

int mrc_fields_any_integer(mrc_fields *fields, const char *what, bool is_count)
{
    const int least = is_count ? 0 : -INT_MAX;
    const mrc_word word = mrc_fields_word(fields, what);
    // Scripts that keep an event in one array of floats write 13.0 for 13.
    const double value = mrc_word_number(word);
    if (value >= least && value <= INT_MAX && value == floor(value)) {
        return (int)value;
    }
    if (word.text[0] == '*') {
        mrc_input_warn_unreadable(fields->input, what, word.text, word.length);
        fields->is_garbled = true;
    } else if (!fields->is_garbled) {
        refuse(fields, word, what, is_count ? "a count" : "a 32-bit whole number");
    }
    return 0;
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
    value = mrc_word_number(word);
    if (isnan(value) && word.length > 0) {
        mrc_input_warn_unreadable(fields->input, what, word.text, word.length);
        fields->has_odd_number = true;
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

void mrc_fields_skip_momentum(mrc_fields *fields)
{
    mrc_fields_skip(fields, "px");
    mrc_fields_skip(fields, "py");
    mrc_fields_skip(fields, "pz");
    mrc_fields_skip(fields, "the energy");
}

size_t mrc_count_numbers(const char *text)
{
    for (size_t count = 0;; count++) {
        const mrc_word word = mrc_take_word(&text);
        double value = 0;
        if (!mrc_number_parse(word.text, word.length, &value)) {
            return count;
        }
    }
}
