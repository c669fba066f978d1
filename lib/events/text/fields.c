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

bool mrc_fields_at_end(const mrc_fields *fields)
{
    return *mrc_skip_blanks(fields->cursor) == '\0';
}

mrc_word mrc_fields_word(mrc_fields *fields, const char *what)
{
    const mrc_word word = take_word(&fields->cursor);
    if (word.length == 0) {
        mrc_input_fail(fields->input, "the line ends before %s", what);
    }
    return word;
}

static int integer_from(mrc_fields *fields, const char *what, int least, const char *expected)
{
    const mrc_word word = mrc_fields_word(fields, what);
    int64_t value = 0;
    if (!mrc_integer_parse(word.text, word.length, &value) || value < least || value > INT_MAX) {
        refuse(fields, word, what, expected);
        return 0;
    }
    return (int)value;
}

int mrc_fields_integer(mrc_fields *fields, const char *what)
{
    return integer_from(fields, what, -INT_MAX, "a 32-bit whole number");
}

size_t mrc_fields_count(mrc_fields *fields, const char *what)
{
    return (size_t)integer_from(fields, what, 0, "a count");
}

double mrc_fields_number(mrc_fields *fields, const char *what)
{
    const mrc_word word = mrc_fields_word(fields, what);
    double value = 0;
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
