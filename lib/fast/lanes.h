/* A double for each of LANE_COUNT events, with which C's operators work as usual. A file that
 * includes this may first set LANE_COUNT, and in LANE_TARGET the instructions that it takes. */
#ifndef MRC_FAST_LANES_H
#define MRC_FAST_LANES_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

#ifndef LANE_COUNT
#define LANE_COUNT 1
#endif
#ifndef LANE_TARGET
#define LANE_TARGET
#endif
#define LANE_FUNCTION static inline __attribute__((always_inline)) LANE_TARGET

#if LANE_COUNT == 1

typedef double lanes;
typedef int lane_mask;
#define AND &&
LANE_FUNCTION bool all(lane_mask condition)
{
    return condition;
}

LANE_FUNCTION lanes choose(lane_mask condition, lanes if_true, lanes if_false)
{
    return condition ? if_true : if_false;
}

LANE_FUNCTION lanes root(lanes x)
{
    return sqrt(x);
}

LANE_FUNCTION lanes with_sign_of(lanes x, lanes sign)
{
    return copysign(x, sign);
}

#else

typedef double lanes __attribute__((vector_size(LANE_COUNT * sizeof(double))));

/* What a comparison gives: all bits set in each lane where it holds. */
typedef __typeof__((lanes){0} < (lanes){0}) lane_mask;

#define AND & // NOLINT(bugprone-macro-parentheses): it is an operator.

#if LANE_COUNT > 2
#include <immintrin.h>
#endif

LANE_FUNCTION lanes choose(lane_mask condition, lanes if_true, lanes if_false)
{
    return (lanes)((condition & (lane_mask)if_true) | (~condition & (lane_mask)if_false));
}

LANE_FUNCTION lanes root(lanes x)
{
#if LANE_COUNT == 8
    return _mm512_sqrt_pd(x);
#elif LANE_COUNT == 4
    return _mm256_sqrt_pd(x);
#else
    return (lanes){sqrt(x[0]), sqrt(x[1])};
#endif
}

LANE_FUNCTION lanes with_sign_of(lanes x, lanes sign)
{
    return (lanes)(((lane_mask)x & INT64_MAX) | ((lane_mask)sign & INT64_MIN));
}

LANE_FUNCTION bool any(lane_mask condition)
{
#if LANE_COUNT == 8
    return _mm512_movepi64_mask((__m512i)condition) != 0;
#elif LANE_COUNT == 4
    return _mm256_movemask_pd((__m256d)condition) != 0;
#else
    return (condition[0] | condition[1]) != 0;
#endif
}

LANE_FUNCTION bool all(lane_mask condition)
{
    return !any(~condition);
}

#endif

LANE_FUNCTION lanes larger(lanes a, lanes b)
{
#if LANE_COUNT == 4
    return _mm256_max_pd(a, b);
#else
    return choose(a > b, a, b);
#endif
}

LANE_FUNCTION lanes smaller(lanes a, lanes b)
{
#if LANE_COUNT == 4
    return _mm256_min_pd(a, b);
#else
    return choose(a < b, a, b);
#endif
}

LANE_FUNCTION lanes every(double x)
{
    return x - (lanes){0};
}

#endif
