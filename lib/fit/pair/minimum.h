/* The masses at which one model's simulation has the data's histogram of distances. */
#ifndef MRC_FIT_PAIR_MINIMUM_H
#define MRC_FIT_PAIR_MINIMUM_H

#include "fit/pair/events.h"

#include <mrc/fit_pair.h>

typedef struct mrc_pair_data {
    mrc_pair_sample sample;
    const mrc_acceptance *acceptance;
    uint64_t seed;
} mrc_pair_data;

/* Set `process`, with a guess at its masses, `fits_resolution` and `efficiency`. */
typedef struct mrc_pair_minimum {
    mrc_process process; /* It ends at the last simulation, which is near the result. */
    bool fits_resolution;
    bool is_sharp; /* Bins as fine as for many events, which suit a test but not an error. */

    bool has_settled;
    mrc_pair_fit fit; /* Without its events. */
    double resolution_squared, resolution_squared_error;
    /* By how many standard deviations the data ask for another resolution, or for the beams'
     * radiation to be switched on or off. Only mrc_pair_refine() finds it. */
    double tension;

    double width;      /* Of the finest bins. */
    double efficiency; /* Effective events for each trial. */
} mrc_pair_minimum;

/* Comes near with small simulations and ever finer bins. Each returns false only if the simulation
 * cannot run; otherwise see `has_settled`. */
bool mrc_pair_approach(const mrc_pair_data *data, mrc_pair_minimum *minimum, mrc_error *error);

/* Goes on from there with a simulation several times the size of the data. */
bool mrc_pair_refine(const mrc_pair_data *data, mrc_pair_minimum *minimum, mrc_error *error);

#endif
