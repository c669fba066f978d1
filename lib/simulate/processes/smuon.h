/* What an analysis may ask about the smuons that are simulated. */
#ifndef MRC_SIMULATE_SMUON_H
#define MRC_SIMULATE_SMUON_H

#include "simulate/processes/reaction.h"

/* In GeV, for its only decay, to a muon and the bino. */
double mrc_smuon_width(const mrc_process *process, mrc_chirality smuon);

#endif
