/* One final state of a process: where to look for its events, and how likely each is. */
#ifndef MRC_SIMULATE_REACTION_H
#define MRC_SIMULATE_REACTION_H

#include "simulate/physics/four_lepton.h"
#include "simulate/process.h"

enum { mrc_most_channels = 64, mrc_most_reactions = 40 };

typedef struct mrc_reaction mrc_reaction;

/* Writes the event's particles, with their decays, in the frame of `hard`. Returns |M|², summed
 * over all spins and times any branching ratios; 0 if the event is cut. */
typedef double mrc_realiser(const mrc_reaction *reaction, const mrc_process *process,
                            const mrc_hard *hard, mrc_random *random, mrc_truth *truth);

struct mrc_reaction {
    mrc_realiser *realise;
    size_t count;
    int pdg[mrc_most_outgoing];
    double mass[mrc_most_outgoing];
    mrc_chirality smuon;
    mrc_diagrams diagrams;

    /* The first reaches all of phase space, and is never dropped. */
    mrc_channel channels[mrc_most_channels];
    size_t channel_count;
    double channel_shares[mrc_most_channels];
};

static inline void mrc_add_channel(mrc_reaction *reaction, mrc_channel channel)
{
    reaction->channels[reaction->channel_count++] = channel;
}

/* Above any squared mass that the beams can make, their spread included. */
static inline double mrc_highest_s(const mrc_process *process)
{
    return pow(mrc_process_sqrt_s(process) * (1 + 6 * process->beam_spread), 2);
}

/* Each fills zeroed reactions, and returns how many. */
typedef size_t mrc_reaction_lister(const mrc_process *process, mrc_reaction *reactions);
mrc_reaction_lister mrc_smuon_reactions, mrc_ww_reactions, mrc_tau_pair_reactions,
    mrc_higgs_reactions, mrc_pair_reactions, mrc_muon_pair_reactions;

/* Adds outgoing particle `i` and, if it is a tau, its decay. Returns the branching ratio. */
static inline double mrc_add_lepton(const mrc_reaction *reaction, const mrc_process *process,
                                    const mrc_hard *hard, size_t i, int mother,
                                    mrc_chirality chirality, mrc_random *random, mrc_truth *truth)
{
    const int place = mrc_truth_add(truth, mother, reaction->pdg[i], hard->p[i], hard->mass[i]);
    if (abs(reaction->pdg[i]) != MRC_TAU) {
        return 1;
    }
    mrc_decay_tau(truth, place, process->tau_decays, chirality == MRC_LEFT ? -1 : 1, random);
    return mrc_tau_branching(process->tau_decays);
}

#endif
