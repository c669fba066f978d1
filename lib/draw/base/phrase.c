#include "draw/base/phrase.h"

#include "draw/base/shape.h"

#include <stdio.h>
#include <string.h>

mrc_phrase mrc_phrase_of(const char *format, ...)
{
    mrc_phrase phrase = {""};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(phrase.text, sizeof phrase.text, format, arguments);
    va_end(arguments);
    return phrase;
}

/* Whatever the locale puts between the two runs of digits gives way to a point. */
static mrc_phrase with_point(double size, int decimals)
{
    const mrc_phrase local = mrc_phrase_of("%.*f", decimals, size);
    const int whole = (int)strspn(local.text, "0123456789");
    const char *fraction = strpbrk(local.text + whole, "0123456789");
    return fraction != NULL ? mrc_phrase_of("%.*s.%s", whole, local.text, fraction) : local;
}

mrc_phrase mrc_fixed(double value, int decimals)
{
    if (!isfinite(value)) {
        return mrc_phrase_of("–");
    }
    const bool is_large = fabs(value) >= 1e6;
    const int exponent = is_large ? (int)floor(log10(fabs(value))) : 0;
    const mrc_phrase plain = with_point(fabs(value) / pow(10, exponent), is_large ? 2 : decimals);
    const char *digits = plain.text;
    const char *sign = value < 0 && strpbrk(digits, "123456789") != NULL ? "−" : "";
    return is_large ? mrc_phrase_of("%s%s·10^{%d}", sign, digits, exponent)
                    : mrc_phrase_of("%s%s", sign, digits);
}

int mrc_decimals_for(double size, int digits)
{
    const double most = 6;
    return size > 0 ? (int)mrc_clamp(digits - 1 - floor(log10(size)), 0, most) : digits - 1;
}
