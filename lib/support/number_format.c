#include "support/number.h"

#include "support/decimal.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

/* printf() writes the locale's decimal mark, which may take several bytes. */
static void restore_point(char *text)
{
    char *mark = text + strspn(text, "-0123456789");
    if (*mark != '\0' && *mark != 'e' && *mark != '.') {
        const char *fraction = mark + strcspn(mark, "0123456789");
        *mark = '.';
        memmove(mark + 1, fraction, strlen(fraction) + 1);
    }
}

static void format_slowly(double value, char text[mrc_number_size])
{
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(text, mrc_number_size, "%.*g", digits, value);
        if (!isfinite(value)) {
            return;
        }
        restore_point(text);
        double read_back = 0;
        if (mrc_number_parse(text, strlen(text), &read_back) && read_back == value) {
            return;
        }
    }
}

/* With leading zeros. Each step halves the numbers that lie side by side in the 64 bits. */
static inline void write_eight_digits(uint64_t number, char *text)
{
    number = number / 10000 | number % 10000 << 32;
    const uint64_t hundreds = (number * 5243 >> 19) & 0x0000007f0000007f;
    number = hundreds | (number - 100 * hundreds) << 16;
    const uint64_t tens = (number * 103 >> 10) & 0x000f000f000f000f;
    number = (tens | (number - 10 * tens) << 8) | 0x3030303030303030;
    // This puts the lowest bits first on a machine of either byte order.
    number = mrc_eight_bytes((const char *)&number);
    memcpy(text, &number, sizeof number);
}

enum { width = 24 };

/* Fills `digits`, with leading zeros, and returns where those end. */
static const char *write_digits(uint64_t number, char digits[width])
{
    enum { e8 = 100000000 };
    write_eight_digits(number / e8 / e8, digits);
    write_eight_digits(number / e8 % e8, digits + 8);
    write_eight_digits(number % e8, digits + 16);
    for (const char *eight = digits; eight < digits + width; eight += 8) {
        const uint64_t values = mrc_eight_bytes(eight) ^ 0x3030303030303030;
        if (values != 0) {
            return eight + __builtin_ctzll(values) / 8;
        }
    }
    return digits + width - 1;
}

size_t mrc_count_format(uint64_t count, char text[mrc_number_size])
{
    char digits[width];
    const char *first = write_digits(count, digits);
    const size_t length = (size_t)(digits + width - first);
    memcpy(text, first, length);
    text[length] = '\0';
    return length;
}

/* As %g would, less the trailing zeros. Returns the length. */
static size_t write_decimal(mrc_decimal number, char *text)
{
    // There are at most 18 digits, so the zeros before them are enough for 0.0001.
    char digits[width];
    const char *first = write_digits(number.digits, digits), *end = digits + width;
    const int leading = (int)(end - first) + number.exponent - 1;
    const bool needs_exponent = leading < -4;
    const char *point = needs_exponent ? first + 1 : end + number.exponent;
    first = first < point ? first : point - 1;
    while (end > point && end[-1] == '0') {
        end--;
    }

    char *c = text;
    *c = '-';
    c += number.is_negative;
    while (first < point) {
        *c++ = *first++;
    }
    if (end > point) {
        *c++ = '.';
        memcpy(c, point, (size_t)(end - point));
        c += end - point;
    }
    *c = '\0';
    return (size_t)(c - text +
                    (needs_exponent ? snprintf(c, sizeof "e-10", "e-%02u", (unsigned)-leading % 100)
                                    : 0));
}

size_t mrc_number_format(double value, char text[mrc_number_size])
{
    mrc_decimal number;
    if (mrc_decimal_from_double(value, &number)) {
        return write_decimal(number, text);
    }
    if (value == 0 && !signbit(value)) {
        memcpy(text, "0", sizeof "0");
    } else {
        format_slowly(value, text);
    }
    return strlen(text);
}
