#include "harness/decays.h"

#include <stdbool.h>

/* Knuth's multiplier; the shift folds the good high bits into the poor low ones. */
uint64_t random_bits(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return *seed ^ (*seed >> 32);
}

double random_between(uint64_t *seed, double low, double high)
{
    return low + (high - low) * ldexp((double)(random_bits(seed) >> 11), -53);
}

mrc_vec3 random_direction(uint64_t *seed)
{
    const double z = random_between(seed, -1, 1);
    const double azimuth = random_between(seed, 0, 2 * M_PI);
    return (mrc_vec3){sqrt(1 - z * z) * cos(azimuth), sqrt(1 - z * z) * sin(azimuth), z};
}

mrc_vec4 scaled(double factor, mrc_vec4 v)
{
    return mrc_vec4_make(factor * v.e, mrc_vec3_scale(factor, mrc_vec4_momentum(v)));
}

mrc_vec4 boosted(mrc_vec4 v, mrc_vec3 direction, double rapidity)
{
    const double along = mrc_vec3_dot(mrc_vec4_momentum(v), direction);
    const double gain = along * (cosh(rapidity) - 1) + v.e * sinh(rapidity);
    return mrc_vec4_make(v.e * cosh(rapidity) + along * sinh(rapidity),
                         mrc_vec3_add(mrc_vec4_momentum(v), mrc_vec3_scale(gain, direction)));
}

/* The visible and the invisible daughter of a parent at rest. */
static void decay_at_rest(uint64_t *seed, double m_parent, double m_invisible, mrc_vec4 pair[2])
{
    const double m_visible = fmax(0, random_between(seed, -0.9, 0.9) * (m_parent - m_invisible));
    const double energy =
        (m_parent * m_parent + m_visible * m_visible - m_invisible * m_invisible) / (2 * m_parent);
    const double momentum = sqrt(energy * energy - m_visible * m_visible);
    pair[0] = mrc_vec4_make(energy, mrc_vec3_scale(momentum, random_direction(seed)));
    pair[1] = mrc_vec4_sub((mrc_vec4){.e = m_parent}, pair[0]);
}

static true_decay make_decay(uint64_t *seed, bool unequal)
{
    const double m_parent = random_between(seed, 20, 119);
    const double m_a = fmax(0, random_between(seed, -0.3, 0.95) * m_parent);
    const double m_b = unequal ? random_between(seed, 0, 0.95) * m_parent : m_a;
    mrc_vec4 daughters[4];
    decay_at_rest(seed, m_parent, m_a, &daughters[0]);
    decay_at_rest(seed, m_parent, m_b, &daughters[2]);

    const mrc_vec3 axis = random_direction(seed);
    const mrc_vec3 drift = random_direction(seed);
    const double rapidity = acosh(120 / m_parent);
    const double drift_rapidity = random_between(seed, 0, 1);
    for (int i = 0; i < 4; i++) {
        daughters[i] = boosted(daughters[i], axis, i < 2 ? rapidity : -rapidity);
        daughters[i] = boosted(daughters[i], drift, drift_rapidity);
    }
    const mrc_event event = {daughters[0], daughters[2], mrc_vec4_add(daughters[1], daughters[3])};
    return (true_decay){event, daughters[1], daughters[3], m_parent, m_a, m_b};
}

true_decay random_decay(uint64_t *seed)
{
    return make_decay(seed, false);
}

true_decay random_unequal_decay(uint64_t *seed)
{
    return make_decay(seed, true);
}
