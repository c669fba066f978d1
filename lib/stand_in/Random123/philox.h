/* Stands in for Random123 where that is not packaged, as in Homebrew and Emscripten. It has the one
 * generator that we use, and gives the same numbers: Philox4x64 with 10 rounds, from Salmon,
 * Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3" (SC11). */
#ifndef MRC_STAND_IN_PHILOX_H
#define MRC_STAND_IN_PHILOX_H

#include <stdint.h>

typedef struct philox4x64_ctr_t {
    uint64_t v[4];
} philox4x64_ctr_t;

typedef struct philox4x64_key_t {
    uint64_t v[2];
} philox4x64_key_t;

static inline uint64_t mrc_top_of_product(uint64_t a, uint64_t b)
{
/* In WebAssembly the wide product would be a call. */
#if defined(__SIZEOF_INT128__) && !defined(__wasm__)
    return (uint64_t)((__uint128_t)a * b >> 64);
#else
    const uint64_t a_low = a & UINT32_MAX, a_high = a >> 32;
    const uint64_t b_low = b & UINT32_MAX, b_high = b >> 32;
    const uint64_t first = a_high * b_low + (a_low * b_low >> 32);
    const uint64_t second = a_low * b_high + (first & UINT32_MAX);
    return a_high * b_high + (first >> 32) + (second >> 32);
#endif
}

static inline philox4x64_ctr_t philox4x64(philox4x64_ctr_t words, philox4x64_key_t key)
{
    const uint64_t multiplier[2] = {0xD2E7470EE14C6C93, 0xCA5A826395121157};
    /* The first 64 binary places of the golden ratio and of the root of 3. */
    const uint64_t key_step[2] = {0x9E3779B97F4A7C15, 0xBB67AE8584CAA73B};
#pragma GCC unroll 10
    for (int i = 0; i < 10; i++) {
        words = (philox4x64_ctr_t){{
            mrc_top_of_product(multiplier[1], words.v[2]) ^ words.v[1] ^ key.v[0],
            multiplier[1] * words.v[2],
            mrc_top_of_product(multiplier[0], words.v[0]) ^ words.v[3] ^ key.v[1],
            multiplier[0] * words.v[0],
        }};
        key.v[0] += key_step[0];
        key.v[1] += key_step[1];
    }
    return words;
}

#endif
