/* Seeded events whose truth is known. They owe nothing to the code under test. */
#ifndef MRC_TESTS_DECAYS_H
#define MRC_TESTS_DECAYS_H

#include <mrc/event.h>
#include <stdint.h>

/* Muons of 30 and 40 GeV at right angles, at √s = 240 GeV. */
static const mrc_event by_hand = {{30, 30, 0, 0}, {40, 0, 40, 0}, {170, -30, -40, 0}};

/* Each advances `seed`. */
uint64_t random_bits(uint64_t *seed);
double random_between(uint64_t *seed, double low, double high);
mrc_vec3 random_direction(uint64_t *seed);

mrc_vec4 scaled(double factor, mrc_vec4 v);
mrc_vec4 boosted(mrc_vec4 v, mrc_vec3 direction, double rapidity);

typedef struct true_decay {
    mrc_event event;
    mrc_vec4 invisible_a, invisible_b;
    double m_parent, m_invisible_a, m_invisible_b;
} true_decay;

/* A moving pair of a few hundred GeV with any masses. A visible is massless half of the time. */
true_decay random_decay(uint64_t *seed);
true_decay random_unequal_decay(uint64_t *seed);

#endif
