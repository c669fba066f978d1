/* Sends more of a channel's trials to where their weights are large, as Lepage's VEGAS does.
 *
 * The channels follow the propagators, but not the spins, so a few trials weigh ten times the mean
 * and unweighting keeps only a tenth. Each of a channel's random numbers gets a density of its own,
 * in steps, which is learnt from trials. The weights make up for it, so it changes no distribution.
 */
#ifndef MRC_SIMULATE_VEGAS_H
#define MRC_SIMULATE_VEGAS_H

#include "simulate/sampling/phase_space.h"

enum { mrc_vegas_bins = 12 };

typedef struct mrc_vegas_grid {
    double probabilities[mrc_most_dimensions][mrc_vegas_bins];
} mrc_vegas_grid;

/* One that changes nothing. */
void mrc_vegas_init(mrc_vegas_grid *grid);

/* Moves the numbers, notes their steps, and returns the factor for the weight. */
double mrc_vegas_apply(const mrc_vegas_grid *grid, size_t dimensions, double *uniforms,
                       uint8_t *steps);

/* Nothing but doubles, which start at 0. The sums are of a power of the weights. */
typedef struct mrc_vegas_sums {
    double events, sum;
    double by_step[mrc_most_dimensions][mrc_vegas_bins];
} mrc_vegas_sums;

void mrc_vegas_sums_add(mrc_vegas_sums *gathered, size_t dimensions, const uint8_t *steps,
                        double weight);
void mrc_vegas_refine(mrc_vegas_grid *grid, size_t dimensions, const mrc_vegas_sums *gathered);

/* The same rule for a choice among `count`: the probability moves towards the share of the sums. */
void mrc_probabilities_refine(double *probabilities, const double *sums, size_t count,
                              double events);

#endif
