/* The figure of two mystery samples. */
#ifndef MRC_TUTORIALS_FIGURES_MYSTERY_H
#define MRC_TUTORIALS_FIGURES_MYSTERY_H

#include <mrc/event.h>
#include <mrc/pile_up.h>

/* In GeV: where both axes of a pile-up end. */
static const double heaviest_mass = 120;

typedef struct piled_sample {
    mrc_pile_up *pile;
    mrc_event first;
    mrc_mass_pair truth;
} piled_sample;

/* Smuons, and then charginos. */
void save_mystery(const piled_sample both[2]);

#endif
