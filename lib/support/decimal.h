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

/* Each returns false to decline. The second finds the fewest of 15, 16 or 17 digits that read back.
 */
bool mrc_decimal_to_double(mrc_decimal number, double *value);
bool mrc_decimal_from_double(double value, mrc_decimal *number);

static inline bool mrc_is_digit(char c)
{
    return (unsigned char)(c - '0') <= 9;
}

/* Appends a run of digits, eight at a time where it can, and returns where the run ends. */
static inline const char *mrc_take_digits(const char *c, const char *end, uint64_t *digits)
{
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    for (uint64_t eight = 0; end - c >= 8; c += 8) {
        memcpy(&eight, c, sizeof eight);
        eight ^= 0x3030303030303030;
        if (((eight + 0x7676767676767676) | eight) & 0x8080808080808080) {
            break;
        }
        eight = (eight * 10 + (eight >> 8)) & 0x00ff00ff00ff00ff;
        eight = (eight * 100 + (eight >> 16)) & 0x0000ffff0000ffff;
        *digits = *digits * 100000000 + (uint32_t)(eight * 10000 + (eight >> 32));
    }
#endif
    for (; c < end && mrc_is_digit(*c); c++) {
        *digits = 10 * *digits + (uint64_t)(*c - '0');
    }
    return c;
}

/* Reads a number such as -12.5e-03 from the start of the text. Returns where it ends, or NULL to
 * decline. */
static inline const char *mrc_decimal_scan(const char *c, const char *end, mrc_decimal *number)
{
    enum { most_digits = 19, most_zeros = 8 };
    *number = (mrc_decimal){.is_negative = c < end && *c == '-'};
    c += c < end && (*c == '-' || *c == '+') ? 1 : 0;
    const char *first = c;
    for (; c < end && mrc_is_digit(*c); c++) {
        number->digits = 10 * number->digits + (uint64_t)(*c - '0');
    }
    long count = c - first;
    if (count <= most_digits && c < end && *c == '.') {
        const char *fraction = ++c;
        c = mrc_take_digits(c, end, &number->digits);
        count += c - fraction;
        number->exponent = count <= most_digits + most_zeros ? (int)(fraction - c) : 0;
    }
    if (count == 0 || count > most_digits + most_zeros) {
        return NULL;
    }
    for (; count > most_digits && (*first == '0' || *first == '.'); first++) {
        count -= *first == '0' ? 1 : 0;
    }
    if (end - c >= 4 && (*c | 0x20) == 'e' && (c[1] == '+' || c[1] == '-') && mrc_is_digit(c[2]) &&
        mrc_is_digit(c[3])) {
        number->exponent += (c[1] == '-' ? -1 : 1) * (10 * (c[2] - '0') + c[3] - '0');
        c += 4;
    }
    return count <= most_digits ? c : NULL;
}

#endif
