#include "support/decimal.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#if defined(__SIZEOF_INT128__) && FLT_EVAL_METHOD == 0

__extension__ typedef unsigned __int128 wide;

enum { largest_power = 27, fraction_bits = DBL_MANT_DIG - 1, exponent_bias = DBL_MAX_EXP - 1 };

#define FOUR_POWERS(F, first) F(first), F((first)*5), F((first)*25), F((first)*125)
#define ALL_POWERS(F)                                                                              \
    FOUR_POWERS(F, 1ULL), FOUR_POWERS(F, 625ULL), FOUR_POWERS(F, 390625ULL),                       \
        FOUR_POWERS(F, 244140625ULL), FOUR_POWERS(F, 152587890625ULL),                             \
        FOUR_POWERS(F, 95367431640625ULL), FOUR_POWERS(F, 59604644775390625ULL)
#define ITSELF(power) (power)
#define RECIPROCAL(power) (uint64_t)((((wide)1 << (127 - __builtin_clzll(power))) - 1) / (power))

static const uint64_t powers_of_five[largest_power + 1] = {ALL_POWERS(ITSELF)};

/* The first 64 bits of 1 / 5^k, rounded down. */
static const uint64_t reciprocals[largest_power + 1] = {ALL_POWERS(RECIPROCAL)};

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

/* bits × 2^twos. */
typedef struct binary {
    uint64_t bits;
    int twos;
} binary;

/* Divides by 10^power. The result is too small by less than 3 parts in 2^63. */
static inline binary roughly_divided(binary number, int power)
{
    const int zeros = __builtin_clzll(number.bits);
    return (binary){(uint64_t)(((wide)(number.bits << zeros) * reciprocals[power]) >> 64),
                    number.twos - zeros - power + __builtin_clzll(powers_of_five[power]) - 63};
}

/* Multiplying is quicker than dividing, and is right if both ends of its error round alike. */
static inline bool divide_roughly(uint64_t digits, int power, double *value)
{
    binary number = {digits, 0};
    int64_t error = 2;
    if (power > largest_power) {
        number = roughly_divided(number, largest_power);
        power -= largest_power;
        error = 6;
    }
    number = roughly_divided(number, power);
    const int64_t least = (int64_t)(number.bits >> 2);
    *value = (double)least * power_of_two(number.twos + 2);
    return (double)least == (double)(least + error);
}

bool mrc_decimal_to_double(mrc_decimal number, double *value)
{
    const int power = abs(number.exponent);
    double size = 0;
    if (number.digits != 0 && !(number.exponent < 0 && power <= 2 * largest_power &&
                                divide_roughly(number.digits, power, &size))) {
        if (power > largest_power) {
            return false;
        }
        size = number.exponent < 0 ? quotient_of(number.digits, powers_of_five[power])
                                   : (double)((wide)number.digits * powers_of_five[power]);
        size *= power_of_two(number.exponent);
    }
    *value = copysign(size, -(int)number.is_negative);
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
    const int finest = has_18 ? 1 : 0;
    const uint64_t units[] = {1, 10, 100, 1000};
    const uint64_t kept[] = {whole, whole / 10, whole / 100, whole / 1000};
    for (int dropped = finest + 2;; dropped--) {
        const wide below = scaled - ((wide)(kept[dropped] * units[dropped]) << shift);
        const wide above = ((wide)units[dropped] << shift) - below;
        const bool rounds_up = above < below + kept[dropped] % 2;
        if ((rounds_up ? above : below) <= reach || dropped == finest) {
            *number = (mrc_decimal){kept[dropped] + rounds_up, dropped - tens, value < 0};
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
