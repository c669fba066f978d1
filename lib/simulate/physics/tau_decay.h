/* τ → eνν, μνν and πν, with the tau's spin. */
#ifndef MRC_SIMULATE_TAU_DECAY_H
#define MRC_SIMULATE_TAU_DECAY_H

#include "simulate/sampling/phase_space.h"
#include "simulate/truth.h"

/* The share of all taus that decay in one of these ways; 1 for the empty set. */
double mrc_tau_branching(unsigned decays);

/* Decays the tau at `place`. One direction in its rest frame tells all there is to know of its
 * spin: that of the pion, or of the neutrino that goes with the new lepton. Its angle to the tau's
 * flight follows 1 + asymmetry · cos θ, where the asymmetry is −1 for a tau of a left-handed
 * current. Returns a light-like vector in that direction. */
mrc_vec4 mrc_decay_tau(mrc_truth *truth, int place, unsigned decays, double asymmetry,
                       mrc_random *random);

/* Makes room for the mass of each tau among massless leptons, by shortening all momenta alike.
 * Returns false if the energy does not suffice. */
bool mrc_give_taus_mass(mrc_hard *hard, const int *pdg, double m_tau);

#endif
