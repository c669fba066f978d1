/* Where the diagrams of e⁺e⁻ → ℓ⁻ ℓ′⁺ ν ν̄ peak. It only affects how fast a sum converges. */
#ifndef MRC_SIMULATE_WW_CHANNELS_H
#define MRC_SIMULATE_WW_CHANNELS_H

#include "simulate/processes/reaction.h"

void mrc_add_ww_channels(mrc_reaction *reaction, const mrc_process *process);

#endif
