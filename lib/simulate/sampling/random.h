/* Random numbers from Philox, which counts instead of remembering. Each trial has a sequence of its
 * own, so any thread can make any trial, and make it again. */
#ifndef MRC_SIMULATE_RANDOM_H
#define MRC_SIMULATE_RANDOM_H

#include <Random123/philox.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>

/* Uses of one seed that must not share numbers. */
typedef enum mrc_stream {
    MRC_STREAM_EVENTS,
    MRC_STREAM_TUNING,
    MRC_STREAM_SURVEY,
    MRC_STREAM_TEMPLATES,
    MRC_STREAM_INTEGRALS
} mrc_stream;

typedef struct mrc_random {
    philox4x64_key_t key;
    philox4x64_ctr_t counter, bits;
    size_t unused;
} mrc_random;

static inline mrc_random mrc_random_for(uint64_t seed, mrc_stream stream, uint64_t trial)
{
    return (mrc_random){.key = {{seed, stream}}, .counter = {{trial}}};
}

/* Between 0 and 1, and never either. */
static inline double mrc_uniform(mrc_random *random)
{
    if (random->unused == 0) {
        random->bits = philox4x64(random->counter, random->key);
        random->counter.v[1]++;
        random->unused = 4;
    }
    return ((double)(int64_t)(random->bits.v[--random->unused] >> 12) + 0.5) * 0x1p-52;
}

static inline double mrc_gaussian(mrc_random *random)
{
    const double radius = sqrt(-2 * log(mrc_uniform(random)));
    return radius * cos(2 * M_PI * mrc_uniform(random));
}

/* An index, with a probability in proportion to its weight. */
static inline size_t mrc_choose(mrc_random *random, const double *weights, size_t count)
{
    double left = 0;
    for (size_t i = 0; i < count; i++) {
        left += weights[i];
    }
    left *= mrc_uniform(random);
    size_t chosen = 0;
    for (size_t i = 0; i < count && left > 0; i++) {
        chosen = weights[i] > 0 ? i : chosen;
        left -= weights[i];
    }
    return chosen;
}

#endif
