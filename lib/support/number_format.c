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

/* As %g would, less the trailing zeros. Returns the length. */
static size_t write_decimal(mrc_decimal number, char *text)
{
    for (; number.digits % 10 == 0; number.digits /= 10) {
        number.exponent++;
    }
    char reversed[mrc_number_size];
    int count = 0;
    for (; number.digits > 0; number.digits /= 10) {
        reversed[count++] = (char)('0' + number.digits % 10);
    }
    const int leading = count - 1 + number.exponent;
    const bool needs_exponent = leading < -4;
    const int lowest = needs_exponent ? 1 - count : number.exponent;

    char *c = text;
    if (number.is_negative) {
        *c++ = '-';
    }
    for (int place = leading > 0 ? leading : 0; place >= lowest || place >= 0; place--) {
        if (place == -1) {
            *c++ = '.';
        }
        *c++ = (char)(place >= lowest && place - lowest < count ? reversed[place - lowest] : '0');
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
