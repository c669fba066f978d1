/* The blank-separated fields of a line. A missing field or a malformed integer is broken structure,
 * and fails the input with `what` in the message. A malformed number is only an odd event: it reads
 * as NaN, with a warning. */
#ifndef MRC_EVENTS_FIELDS_H
#define MRC_EVENTS_FIELDS_H

#include "events/text/input.h"
#include "support/short_number.h"

#include <mrc/vector.h>

typedef struct mrc_fields {
    mrc_input *input;
    const char *cursor; /* In a line of `input`. */
    bool has_odd_number;
    /* Fortran's stars stood for an integer, or fields have run together. No later one is sure. */
    bool is_garbled;
} mrc_fields;

typedef struct mrc_word {
    const char *text;
    size_t length;
} mrc_word;

/* These take a field of any form, and do the refusing, for the quick functions below. */
mrc_word mrc_fields_word(mrc_fields *fields, const char *what);
int mrc_fields_any_integer(mrc_fields *fields, const char *what, bool is_count);
double mrc_fields_any_number(mrc_fields *fields, const char *what);

#define MRC_FIELD_FUNCTION static inline __attribute__((always_inline))

/* Where a field behind spaces starts. Tabs are left to the functions above. */
MRC_FIELD_FUNCTION const char *mrc_fields_next(const mrc_fields *fields)
{
    const char *c = fields->cursor + (*fields->cursor == ' ');
    while (*c == ' ') {
        c++;
    }
    return c;
}

/* A space or the end of the line. */
static inline bool mrc_ends_field(char c)
{
    return (c & ~' ') == 0;
}

MRC_FIELD_FUNCTION void mrc_fields_skip(mrc_fields *fields, const char *what)
{
    const char *start = mrc_fields_next(fields), *end = mrc_short_word_end(start);
    if (end > start && mrc_ends_field(*end)) {
        fields->cursor = end;
    } else {
        mrc_fields_word(fields, what);
    }
}

MRC_FIELD_FUNCTION int mrc_fields_whole(mrc_fields *fields, const char *what, bool is_count)
{
    enum { most_digits = 9 };
    const char *c = mrc_fields_next(fields);
    if (mrc_is_digit(c[0]) && c[1] == ' ') {
        fields->cursor = c + 1;
        return c[0] - '0';
    }
    const bool is_negative = !is_count && *c == '-';
    const char *first = c += is_negative;
    unsigned size = 0;
    for (; mrc_is_digit(*c); c++) {
        size = 10 * size + (unsigned)(*c - '0');
    }
    if (c == first || c - first > most_digits || !mrc_ends_field(*c)) {
        return mrc_fields_any_integer(fields, what, is_count);
    }
    fields->cursor = c;
    return is_negative ? -(int)size : (int)size;
}

MRC_FIELD_FUNCTION int mrc_fields_integer(mrc_fields *fields, const char *what)
{
    return mrc_fields_whole(fields, what, false);
}

MRC_FIELD_FUNCTION size_t mrc_fields_count(mrc_fields *fields, const char *what)
{
    return (size_t)mrc_fields_whole(fields, what, true);
}

/* The end of the next field if it is a short number, or NULL. The end is found apart from the
 * digits, so that the processor can start on the field behind it without waiting for them. */
MRC_FIELD_FUNCTION const char *mrc_fields_short_number(const mrc_fields *fields,
                                                       mrc_decimal *number)
{
    const char *start = mrc_fields_next(fields), *end = mrc_short_word_end(start);
    const char *scanned = mrc_short_number_scan(start, number);
    return scanned != NULL && scanned >= end && mrc_ends_field(*end) ? end : NULL;
}

/* A finite number, or NaN. */
MRC_FIELD_FUNCTION double mrc_fields_number(mrc_fields *fields, const char *what)
{
    mrc_decimal number;
    const char *end = mrc_fields_short_number(fields, &number);
    const double value = end != NULL ? mrc_decimal_to_double(number) : NAN;
    if (isnan(value)) {
        return mrc_fields_any_number(fields, what);
    }
    fields->cursor = end;
    return value;
}

/* px, py, pz and E, the order of LHE and HepMC alike. */
mrc_vec4 mrc_fields_momentum(mrc_fields *fields);

void mrc_fields_skip_momentum(mrc_fields *fields);

/* These take any text, not only a line of the input. A word is empty at the end. */
mrc_word mrc_take_word(const char **cursor);
double mrc_word_number(mrc_word word); /* Finite, or NaN. */

/* How many fields the text starts with that are numbers. */
size_t mrc_count_numbers(const char *text);

#endif
