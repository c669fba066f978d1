/* e⁺e⁻ → μ⁻μ⁺ through a photon or a Z. The muon's mass is left out. */
#include "simulate/processes/reaction.h"

static double realise(const mrc_reaction *reaction, const mrc_process *process,
                      const mrc_hard *hard, mrc_random *random, mrc_truth *truth)
{
    (void)random;
    if (hard->s < pow(fmax(process->min_m_ll, 2 * mrc_m_muon), 2)) {
        return 0;
    }
    for (size_t i = 0; i < 2; i++) {
        mrc_truth_add(truth, MRC_FROM_BEAMS, reaction->pdg[i], hard->p[i], 0);
    }
    // Equal helicities send the muon after the electron, and opposite ones after the positron.
    double sum = 0;
    for (mrc_chirality beams = MRC_LEFT; beams <= MRC_RIGHT; beams++) {
        for (mrc_chirality pair = MRC_LEFT; pair <= MRC_RIGHT; pair++) {
            const mrc_vec4 avoided =
                hard->beam[beams == pair ? MRC_POSITRON_BEAM : MRC_ELECTRON_BEAM];
            sum += pow(4 * mrc_dot(hard->p[0], avoided), 2) *
                   mrc_norm(mrc_annihilation(&process->model, hard->s, beams, pair));
        }
    }
    return sum;
}

size_t mrc_muon_pair_reactions(const mrc_process *process, mrc_reaction *reactions)
{
    (void)process;
    reactions[0] = (mrc_reaction){.realise = realise, .count = 2, .pdg = {MRC_MUON, -MRC_MUON}};
    mrc_add_channel(reactions, (mrc_channel){{mrc_split_of(1, 2, (mrc_map){0})}});
    return 1;
}
