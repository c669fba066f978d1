#include "support/number.h"

#include "support/decimal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A number halfway between two doubles has at most 767 significant digits. */
enum { most_digits = 770, largest_exponent = 100000000 };

/* digits × 10^exponent. */
typedef struct decimal {
    char digits[most_digits + 24];
    size_t count;
    int64_t exponent;
} decimal;

static bool take_minus(const char **cursor, const char *end)
{
    if (*cursor < end && (**cursor == '+' || **cursor == '-')) {
        return *(*cursor)++ == '-';
    }
    return false;
}

static void append_digit(decimal *number, char digit)
{
    if (number->count == most_digits) {
        // Digits this far down matter only in being zero or not.
        number->exponent++;
        if (digit != '0') {
            number->digits[most_digits - 1] = '1';
        }
    } else if (number->count > 0 || digit != '0') {
        number->digits[number->count++] = digit;
    }
}

static bool take_mantissa(const char **cursor, const char *end, decimal *number)
{
    bool any_digit = false;
    bool after_point = false;
    const char *c = *cursor;
    for (; c < end && (mrc_is_digit(*c) || (*c == '.' && !after_point)); c++) {
        if (*c == '.') {
            after_point = true;
        } else {
            append_digit(number, *c);
            number->exponent -= after_point ? 1 : 0;
            any_digit = true;
        }
    }
    *cursor = c;
    return any_digit;
}

static bool read_exponent(const char *cursor, const char *end, bool has_point, decimal *number)
{
    const bool has_letter = *cursor == 'e' || *cursor == 'E' || *cursor == 'd' || *cursor == 'D';
    // Fortran drops the letter to make room for a third digit.
    const bool letter_dropped =
        has_point && end - cursor == 4 && (*cursor == '+' || *cursor == '-') && cursor[1] != '0';
    if (!has_letter && !letter_dropped) {
        return false;
    }
    cursor += has_letter ? 1 : 0;
    const bool negative = take_minus(&cursor, end);
    if (cursor == end) {
        return false;
    }
    int64_t exponent = 0;
    for (; cursor < end; cursor++) {
        if (!mrc_is_digit(*cursor)) {
            return false;
        }
        exponent = exponent < largest_exponent ? 10 * exponent + (*cursor - '0') : exponent;
    }
    number->exponent += negative ? -exponent : exponent;
    return true;
}

static double value_of(decimal *number)
{
    if (number->count == 0) {
        return 0;
    }
    // Without a decimal point in the text, the locale has no say in strtod().
    snprintf(number->digits + number->count, sizeof number->digits - number->count, "e%lld",
             (long long)number->exponent);
    return strtod(number->digits, NULL);
}

static bool is_word(const char *cursor, const char *end, const char *word)
{
    const size_t length = strlen(word);
    return (size_t)(end - cursor) == length && strncasecmp(cursor, word, length) == 0;
}

static bool parse_plain(const char *text, size_t length, double *value)
{
    char padded[mrc_number_size + mrc_scan_padding] = "";
    mrc_decimal plain;
    const bool is_plain = length < mrc_number_size &&
                          mrc_decimal_scan(memcpy(padded, text, length), &plain) == padded + length;
    *value = is_plain ? mrc_decimal_to_double(plain) : NAN;
    return !isnan(*value);
}

bool mrc_number_parse(const char *text, size_t length, double *value)
{
    const char *end = text + length;
    if (parse_plain(text, length, value)) {
        return true;
    }

    const char *cursor = text;
    const double sign = take_minus(&cursor, end) ? -1 : 1;
    const char *start = cursor;

    decimal number;
    number.count = 0;
    number.exponent = 0;
    if (!take_mantissa(&cursor, end, &number)) {
        const bool is_nan = is_word(start, end, "nan");
        *value = is_nan ? NAN : sign * INFINITY;
        return is_nan || is_word(start, end, "inf") || is_word(start, end, "infinity");
    }
    if (cursor < end && !read_exponent(cursor, end, memchr(text, '.', length) != NULL, &number)) {
        return false;
    }
    *value = sign * value_of(&number);
    return true;
}

bool mrc_integer_parse(const char *text, size_t length, int64_t *value)
{
    const char *end = text + length;
    const bool negative = take_minus(&text, end);
    if (text == end) {
        return false;
    }
    int64_t magnitude = 0;
    for (; text < end; text++) {
        if (!mrc_is_digit(*text) || magnitude > (INT64_MAX - 9) / 10) {
            return false;
        }
        magnitude = 10 * magnitude + (*text - '0');
    }
    *value = negative ? -magnitude : magnitude;
    return true;
}
