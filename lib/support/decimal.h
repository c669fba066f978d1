/* The quick way between doubles and decimals of up to 19 digits. It is exact, since 10^k = 2^k 5^k
 * and a 64-bit number times 5^27 fits in 128 bits. Whatever it declines is left to the C library.
 */
#ifndef MRC_SUPPORT_DECIMAL_H
#define MRC_SUPPORT_DECIMAL_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* digits × 10^exponent. */
typedef struct mrc_decimal {
    uint64_t digits;
    int exponent;
    bool is_negative;
} mrc_decimal;

/* NaN to decline. */
double mrc_decimal_to_double(mrc_decimal number);

/* Finds the fewest of 15, 16 or 17 digits that read back, or returns false to decline. */
bool mrc_decimal_from_double(double value, mrc_decimal *number);

static inline bool mrc_is_digit(char c)
{
    return (unsigned char)(c - '0') <= 9;
}

/* The scanners look at many bytes at once, so this many must be readable behind the byte
 * that ends the number. */
enum { mrc_scan_padding = 32 };

/* The first is in the lowest bits. */
static inline uint64_t mrc_eight_bytes(const char *text)
{
    uint64_t bytes = 0;
    memcpy(&bytes, text, sizeof bytes);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    bytes = __builtin_bswap64(bytes);
#endif
    return bytes;
}

static inline uint32_t mrc_join_digits(uint64_t eight)
{
    eight = (eight * (10 * 256 + 1) >> 8) & 0x00ff00ff00ff00ff;
    eight = (eight * (100 * 65536 + 1) >> 16) & 0x0000ffff0000ffff;
    return (uint32_t)(eight * ((10000ULL << 32) + 1) >> 32);
}

/* Appends a run of digits, and returns where it ends. */
static inline const char *mrc_take_digits(const char *c, uint64_t *digits)
{
    static const uint32_t tens[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000};
    for (;; c += 8) {
        const uint64_t eight = mrc_eight_bytes(c) ^ 0x3030303030303030;
        const uint64_t others = ((eight + 0x7676767676767676) | eight) & 0x8080808080808080;
        if (others != 0) {
            const int count = __builtin_ctzll(others) / 8;
            *digits = *digits * tens[count] + mrc_join_digits(eight << 8 << (56 - 8 * count));
            return c + count;
        }
        *digits = *digits * 100000000 + mrc_join_digits(eight);
    }
}

/* Adds an exponent of the form e-03, if one follows, and returns where it ends. */
static inline const char *mrc_take_exponent(const char *c, int *exponent)
{
    if ((*c | 0x20) == 'e' && ((c[1] == '+') | (c[1] == '-')) && mrc_is_digit(c[2]) &&
        mrc_is_digit(c[3])) {
        // The comma lies between the two signs in ASCII.
        *exponent += (',' - c[1]) * (10 * (c[2] - '0') + c[3] - '0');
        return c + 4;
    }
    return c;
}

/* Reads a number such as -12.5e-03 from the start of the text. Returns where it ends, or NULL to
 * decline. */
static inline const char *mrc_decimal_scan(const char *c, mrc_decimal *number)
{
    enum { most_digits = 19, most_zeros = 8 };
    *number = (mrc_decimal){.is_negative = *c == '-'};
    c += (*c == '-') | (*c == '+');
    const char *first = c;
    for (; mrc_is_digit(*c); c++) {
        number->digits = 10 * number->digits + (uint64_t)(*c - '0');
    }
    long count = c - first, decimals = 0;
    if (*c == '.') {
        const char *fraction = c + 1;
        c = mrc_take_digits(fraction, &number->digits);
        decimals = c - fraction;
        count += decimals;
    }
    if (count == 0 || count > most_digits + most_zeros) {
        return NULL;
    }
    for (; count > most_digits && (*first == '0' || *first == '.'); first++) {
        count -= *first == '0' ? 1 : 0;
    }
    number->exponent = -(int)decimals;
    return count <= most_digits ? mrc_take_exponent(c, &number->exponent) : NULL;
}

#endif
