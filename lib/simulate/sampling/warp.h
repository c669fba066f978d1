/* Sends more of a channel's trials to where their weights are large, as Lepage's VEGAS does.
 *
 * The channels follow the propagators, but not the spins, so a few trials weigh ten times the mean
 * and unweighting keeps only a tenth. Each of a channel's random numbers gets a density of its own,
 * in steps, which is learnt from trials. The weights make up for it, so it changes no distribution.
 */
#ifndef MRC_SIMULATE_WARP_H
#define MRC_SIMULATE_WARP_H

#include "simulate/sampling/phase_space.h"

enum { mrc_warp_steps = 12 };

typedef struct mrc_warp {
    double chances[mrc_most_dimensions][mrc_warp_steps];
} mrc_warp;

/* One that changes nothing. */
void mrc_warp_init(mrc_warp *warp);

/* Moves the numbers, notes their steps, and returns the factor for the weight. */
double mrc_warp_apply(const mrc_warp *warp, size_t dimensions, double *uniforms, uint8_t *steps);

/* Nothing but doubles, which start at 0. The sums are of a power of the weights. */
typedef struct mrc_warp_lesson {
    double events, sum;
    double by_step[mrc_most_dimensions][mrc_warp_steps];
} mrc_warp_lesson;

void mrc_warp_lesson_add(mrc_warp_lesson *lesson, size_t dimensions, const uint8_t *steps,
                         double weight);
void mrc_warp_learn(mrc_warp *warp, size_t dimensions, const mrc_warp_lesson *lesson);

/* The same rule for a choice among `count`: the chance moves towards the share of the sums. */
void mrc_chances_learn(double *chances, const double *sums, size_t count, double events);

#endif
