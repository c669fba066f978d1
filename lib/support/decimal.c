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
#define RECIPROCAL(power)                                                                          \
    (uint64_t)((((wide)1 << (127 - __builtin_clzll(power))) - 1) / (wide)(power))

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
static inline bool round_if_sure(binary number, int64_t error, double *value)
{
    const int64_t least = (int64_t)(number.bits >> 2);
    *value = (double)least * power_of_two(number.twos + 2);
    return (double)least == (double)(least + error);
}

static __attribute__((noinline)) double convert_any(uint64_t digits, int exponent)
{
    double size = 0;
    const int power = abs(exponent);
    if (exponent < -largest_power && power <= 2 * largest_power) {
        const binary half_way = roughly_divided((binary){digits, 0}, largest_power);
        return round_if_sure(roughly_divided(half_way, power - largest_power), 6, &size) ? size
                                                                                         : NAN;
    }
    if (power > largest_power) {
        return NAN;
    }
    size = exponent < 0 ? quotient_of(digits, powers_of_five[power])
                        : (double)((wide)digits * powers_of_five[power]);
    return size * power_of_two(exponent);
}

double mrc_decimal_to_double(mrc_decimal number)
{
    double size = 0;
    const bool is_usual = number.exponent < 0 && number.exponent >= -largest_power;
    if (number.digits != 0 &&
        !(is_usual &&
          round_if_sure(roughly_divided((binary){number.digits, 0}, -number.exponent), 2, &size))) {
        size = convert_any(number.digits, number.exponent);
    }
    return copysign(size, -(int)number.is_negative);
}

bool mrc_decimal_from_double(double value, mrc_decimal *number)
{
    // Within these limits the distances below fit in 64 bits.
    if (!(fabs(value) >= 1e-7 && fabs(value) < 1e14)) {
        return false;
    }
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    const uint64_t leading_bit = 1ULL << fraction_bits;
    const uint64_t mantissa = (bits & (leading_bit - 1)) | leading_bit;
    const int twos = (int)(bits >> fraction_bits & 0x7ff) - exponent_bias;

    // |value| × 10^tens = scaled / 2^shift, and has 17 or 18 digits before the point.
    const int tens = 16 - ((twos + 4096) * 1233 / 4096 - 1233); // log10(2) is 1233 / 4096.
    const int shift = fraction_bits - twos - tens;
    const wide scaled = (wide)mantissa * powers_of_five[tens];
    const uint64_t whole = (uint64_t)(scaled >> shift);
    const bool has_18 = whole >= 100000000000000000;

    // It reads back if it is within half the gap to the next double, which halves below a power
    // of 2.
    const uint64_t reach = powers_of_five[tens] >> (mantissa == leading_bit ? 2 : 1);
    // Distances to the neighbouring decimals count in 2^-shift of the last digit of `whole`.
    const uint64_t fraction = (uint64_t)scaled & ((1ULL << shift) - 1);
    const uint64_t kept[] = {whole, whole / 10, whole / 100, whole / 1000};
    static const uint64_t units[] = {1, 10, 100, 1000};
    uint64_t digits = 0;
    int exponent = 0;
    // Which of the three is taken is a matter of chance, so all are worked out, without a branch.
#pragma GCC unroll 3
    for (int spared = 0; spared < 3; spared++) {
        const int dropped = spared + has_18;
        const uint64_t below = (whole - kept[dropped] * units[dropped]) << shift | fraction;
        const uint64_t above = (units[dropped] << shift) - below;
        const bool rounds_up = above < below + kept[dropped] % 2;
        const bool is_taken = (spared == 0) | (above <= reach) | (below <= reach);
        digits ^= (digits ^ (kept[dropped] + rounds_up)) & -(uint64_t)is_taken;
        exponent ^= (exponent ^ (dropped - tens)) & -(int)is_taken;
    }
    *number = (mrc_decimal){digits, exponent, value < 0};
    return true;
}

#else

double mrc_decimal_to_double(mrc_decimal number)
{
    (void)number;
    return NAN;
}

bool mrc_decimal_from_double(double value, mrc_decimal *number)
{
    (void)value, (void)number;
    return false;
}

#endif
