#include "support/decimal.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#if defined(__SIZEOF_INT128__) && FLT_EVAL_METHOD == 0

__extension__ typedef unsigned __int128 wide;

enum { largest_power = 27, fraction_bits = DBL_MANT_DIG - 1, exponent_bias = DBL_MAX_EXP - 1 };

#define FOUR_POWERS(first) (first), (first)*5, (first)*25, (first)*125
static const uint64_t powers_of_five[largest_power + 1] = {FOUR_POWERS(1ULL),
                                                           FOUR_POWERS(625ULL),
                                                           FOUR_POWERS(390625ULL),
                                                           FOUR_POWERS(244140625ULL),
                                                           FOUR_POWERS(152587890625ULL),
                                                           FOUR_POWERS(95367431640625ULL),
                                                           FOUR_POWERS(59604644775390625ULL)};

static double power_of_two(int exponent)
{
    const uint64_t bits = (uint64_t)(exponent_bias + exponent) << fraction_bits;
    double power = 0;
    memcpy(&power, &bits, sizeof power);
    return power;
}

/* At least 61 bits of the quotient, with the last set if there is a remainder. Converting that to a
 * double rounds as the exact quotient would. */
static double quotient_of(uint64_t dividend, uint64_t divisor)
{
    const int shift = 62 + __builtin_clzll(dividend) - __builtin_clzll(divisor);
    const wide scaled = (wide)dividend << shift;
    const uint64_t quotient = (uint64_t)(scaled / divisor);
    const bool is_inexact = quotient * divisor != (uint64_t)scaled;
    return (double)(int64_t)(quotient | is_inexact) * power_of_two(-shift);
}

bool mrc_decimal_to_double(mrc_decimal number, double *value)
{
    const uint64_t largest_exact = 1ULL << DBL_MANT_DIG;
    if (abs(number.exponent) > largest_power) {
        return false;
    }
    const uint64_t fives = powers_of_five[abs(number.exponent)];
    if (number.exponent >= 0) {
        *value = (double)((wide)number.digits * fives);
    } else if (number.digits == 0 || (number.digits <= largest_exact && fives <= largest_exact)) {
        *value = (double)(int64_t)number.digits / (double)(int64_t)fives;
    } else {
        *value = quotient_of(number.digits, fives);
    }
    *value *= number.is_negative ? -power_of_two(number.exponent) : power_of_two(number.exponent);
    return true;
}

bool mrc_decimal_from_double(double value, mrc_decimal *number)
{
    if (!(fabs(value) >= 1e-10 && fabs(value) < 1e14)) {
        return false;
    }
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    const uint64_t leading_bit = 1ULL << fraction_bits;
    const uint64_t mantissa = (bits & (leading_bit - 1)) | leading_bit;
    const int twos = (int)(bits >> fraction_bits & 0x7ff) - exponent_bias;

    // |value| × 10^tens = scaled / 2^shift, and has 17 or 18 digits before the point.
    const int tens = 16 - (int)floor(twos * 0.30102999566398120);
    const int shift = fraction_bits - twos - tens;
    const wide scaled = (wide)mantissa * powers_of_five[tens];
    const uint64_t whole = (uint64_t)(scaled >> shift);
    const bool has_18 = whole >= 100000000000000000;

    // It reads back if it is within half the gap to the next double, which halves below a power
    // of 2.
    const uint64_t reach = powers_of_five[tens] >> (mantissa == leading_bit ? 2 : 1);
    const uint64_t finest = has_18 ? 10 : 1;
    int dropped = has_18 ? 3 : 2;
    for (uint64_t unit = 100 * finest;; unit /= 10, dropped--) {
        const wide below = scaled - ((wide)(whole / unit * unit) << shift);
        const wide above = ((wide)unit << shift) - below;
        const bool rounds_up = above < below || (above == below && whole / unit % 2 == 1);
        if ((rounds_up ? above : below) <= reach || unit == finest) {
            *number = (mrc_decimal){whole / unit + rounds_up, dropped - tens, value < 0};
            return true;
        }
    }
}

#else

bool mrc_decimal_to_double(mrc_decimal number, double *value)
{
    (void)number, (void)value;
    return false;
}

bool mrc_decimal_from_double(double value, mrc_decimal *number)
{
    (void)value, (void)number;
    return false;
}

#endif
