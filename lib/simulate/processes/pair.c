/* Any pair: charged parents of no width, made through a photon, that decay isotropically. */
#include "simulate/processes/reaction.h"

enum { down_quark = 1, up_quark = 2 };

/* A V that is no muon is called a W, and goes to two quarks. */
static void add_visible(mrc_truth *truth, int mother, int charge, mrc_vec4 p, double mass,
                        mrc_random *random)
{
    if (mrc_visible_is_muon(mass)) {
        mrc_truth_add(truth, mother, -charge * MRC_MUON, p, mass);
        return;
    }
    const int place = mrc_truth_add(truth, mother, charge * MRC_W, p, mass);
    const mrc_vec4 quark = mrc_split_off(p, mass * mass, 0, 0, mrc_any_direction(random));
    mrc_truth_add(truth, place, charge * up_quark, quark, 0);
    mrc_truth_add(truth, place, -charge * down_quark, mrc_vec4_sub(p, quark), 0);
}

static double realise(const mrc_reaction *reaction, const mrc_process *process,
                      const mrc_hard *hard, mrc_random *random, mrc_truth *truth)
{
    for (size_t i = 0; i < 2; i++) {
        const mrc_vec4 parent = hard->p[i];
        const int mother =
            mrc_truth_add(truth, MRC_FROM_BEAMS, reaction->pdg[i], parent, process->m_parent);
        const mrc_vec4 visible =
            mrc_split_off(parent, pow(process->m_parent, 2), pow(process->m_visible, 2),
                          pow(process->m_invisible, 2), mrc_any_direction(random));
        add_visible(truth, mother, i == 0 ? -1 : 1, visible, process->m_visible, random);
        mrc_truth_add(truth, mother, MRC_NEUTRALINO, mrc_vec4_sub(parent, visible),
                      process->m_invisible);
    }
    // β² sin²θ
    const double across = 4 * (pow(hard->p[0].px, 2) + pow(hard->p[0].py, 2)) / hard->s;
    return pow(mrc_e_squared(&process->model), 2) *
           (process->parent_is_fermion ? 4 * (2 - across) : 2 * across);
}

size_t mrc_pair_reactions(const mrc_process *process, mrc_reaction *reactions)
{
    const int negative = process->parent_is_fermion ? -MRC_CHARGINO : MRC_LEFT_SMUON;
    reactions[0] = (mrc_reaction){
        .realise = realise,
        .count = 2,
        .pdg = {negative, -negative},
        .mass = {process->m_parent, process->m_parent},
    };
    mrc_add_channel(reactions, (mrc_channel){{mrc_split_of(1, 2, (mrc_map){0})}});
    return 1;
}
