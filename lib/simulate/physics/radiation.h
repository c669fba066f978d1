/* Initial-state radiation: each beam loses a photon along its own direction. */
#ifndef MRC_SIMULATE_RADIATION_H
#define MRC_SIMULATE_RADIATION_H

#include "simulate/physics/model.h"
#include "simulate/sampling/map.h"
#include "simulate/sampling/random.h"

typedef struct mrc_radiation {
    double exponent;
    /* This share of the trials aims at a low ŝ, where the Z or the photon raises a cross section.
     */
    double return_share;
    mrc_map to_z, to_photon;
} mrc_radiation;

mrc_radiation mrc_radiation_at(const mrc_model *model, double sqrt_s, double return_share);

/* Draws the share of its energy that each beam loses, and returns the trial's weight. */
double mrc_radiate(const mrc_radiation *radiation, mrc_random *random, double lost[2]);

#endif
