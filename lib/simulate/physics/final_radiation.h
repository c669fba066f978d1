/* Final-state radiation: photons from the charged leptons of an event. */
#ifndef MRC_SIMULATE_FINAL_RADIATION_H
#define MRC_SIMULATE_FINAL_RADIATION_H

#include "simulate/sampling/random.h"
#include "simulate/truth.h"

/* Gives electrons and muons their masses, and adds the photons as their sisters. Every parent keeps
 * its four-momentum, unless it radiates itself, and the event keeps its weight. */
void mrc_radiate_from_leptons(mrc_truth *truth, mrc_random *random);

#endif
