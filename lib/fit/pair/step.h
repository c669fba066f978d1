/* Least squares on the histogram of distances, with the simulation taken to be linear. */
#ifndef MRC_FIT_PAIR_STEP_H
#define MRC_FIT_PAIR_STEP_H

#include "fit/pair/edge.h"

/* The first two give the masses. The others are there to find what the simulation lacks. */
enum { mrc_by_energy, mrc_by_speed, mrc_by_resolution, mrc_by_radiation, mrc_pair_parameters };

typedef struct mrc_pair_comparison {
    mrc_edge_histogram data, model;
    /* How the mean contents change for one unit of each parameter. */
    double slopes[mrc_pair_parameters][mrc_edge_cells];
} mrc_pair_comparison;

typedef struct mrc_pair_step {
    double move[mrc_pair_parameters];
    double covariance[mrc_pair_parameters][mrc_pair_parameters];
    double chi_squared, degrees_of_freedom; /* After the move. */
} mrc_pair_step;

/* Frees the first two parameters and `extra`, unless that is 0. False if they are not all fixed by
 * the histogram. */
bool mrc_pair_step_from(const mrc_pair_comparison *comparison, size_t extra, mrc_pair_step *step);

#endif
