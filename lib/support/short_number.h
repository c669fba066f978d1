/* The quickest way to read the numbers that fill event files: up to 3 digits before the point, 16
 * behind it, and perhaps an exponent such as e-03. How many digits there are is a matter of chance,
 * so no branch depends on it. It declines any other number, and all of them without SSE2. */
#ifndef MRC_SUPPORT_SHORT_NUMBER_H
#define MRC_SUPPORT_SHORT_NUMBER_H

#include "support/decimal.h"

#if defined(__SSE2__) && defined(__x86_64__)

#include <emmintrin.h>

static inline uint64_t mrc_spaces_and_controls(const char *text)
{
    const __m128i bytes = _mm_loadu_si128((const __m128i *)text);
    return (unsigned)_mm_movemask_epi8(
        _mm_cmpeq_epi8(_mm_min_epu8(bytes, _mm_set1_epi8(' ')), bytes));
}

/* The first byte that is a space or below, or else the one behind the first 32. */
static inline const char *mrc_short_word_end(const char *c)
{
    return c + __builtin_ctzll(mrc_spaces_and_controls(c) | mrc_spaces_and_controls(c + 16) << 16 |
                               1ULL << 32);
}

static inline __m128i mrc_sixteen_digits(const char *text)
{
    return _mm_xor_si128(_mm_loadu_si128((const __m128i *)text), _mm_set1_epi8('0'));
}

/* A bit for each byte that was no digit. */
static inline unsigned mrc_not_digits(__m128i digits)
{
    return (unsigned)_mm_movemask_epi8(_mm_adds_epu8(digits, _mm_set1_epi8(128 - 10)));
}

/* The first `count` digits, with zeros behind them to make sixteen. */
static inline uint64_t mrc_join_sixteen(__m128i digits, int count)
{
    const __m128i places = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    digits = _mm_and_si128(digits, _mm_cmpgt_epi8(_mm_set1_epi8((char)count), places));
    const __m128i twos = _mm_srli_epi16(_mm_mullo_epi16(digits, _mm_set1_epi16(10 * 256 + 1)), 8);
    const __m128i fours = _mm_madd_epi16(twos, _mm_set1_epi32(65536 + 100));
    const uint64_t eights = (uint64_t)_mm_cvtsi128_si64(
        _mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(65536 + 10000)));
    return (eights & UINT32_MAX) * 100000000 + (eights >> 32);
}

/* Like mrc_decimal_scan(), but it stops at the 16th decimal: the caller checks what follows. */
static inline __attribute__((always_inline)) const char *mrc_short_number_scan(const char *c,
                                                                               mrc_decimal *number)
{
    const bool is_negative = *c == '-';
    const unsigned has_sign = is_negative | (*c == '+');
    const int point = __builtin_ctz((mrc_not_digits(mrc_sixteen_digits(c)) & ~has_sign) | 1 << 16);
    const int whole_count = point - (int)has_sign;
    if (whole_count < 1 || whole_count > 3) {
        return NULL;
    }
    uint32_t whole = (uint32_t)mrc_eight_bytes(c + has_sign) << (32 - 8 * whole_count) & 0x0f0f0f0f;
    whole = (((whole * (10 * 256 + 1) >> 8) & 0x00ff00ff) * (100 * 65536 + 1)) >> 16;

    // Without a point, the first of these is what ends the number.
    c += point + (c[point] == '.');
    const __m128i decimals = mrc_sixteen_digits(c);
    const int count = __builtin_ctz(mrc_not_digits(decimals) | 1 << 16);
    *number = (mrc_decimal){whole * 10000000000000000ULL + mrc_join_sixteen(decimals, count), -16,
                            is_negative};
    return mrc_take_exponent(c + count, &number->exponent);
}

#else

static inline const char *mrc_short_word_end(const char *c)
{
    while ((unsigned char)*c > ' ') {
        c++;
    }
    return c;
}

static inline const char *mrc_short_number_scan(const char *c, mrc_decimal *number)
{
    (void)c, (void)number;
    return NULL;
}

#endif

#endif
