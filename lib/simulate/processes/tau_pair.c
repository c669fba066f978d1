/* e⁺e⁻ → τ⁻τ⁺, with the tau's mass and all spin correlations between the two decays. */
#include "simulate/processes/reaction.h"

/* Each decay leaves its tau in one pure spin state, which the light-like k stands for. The taus'
 * line is then [k|(p + m) γ^μ (g_L P_L + g_R P_R) (m − p̄)|k̄⟩. */
static double realise(const mrc_reaction *reaction, const mrc_process *process,
                      const mrc_hard *hard, mrc_random *random, mrc_truth *truth)
{
    const mrc_model *model = &process->model;
    mrc_spinor k[2];
    double normalisation = 1;
    for (size_t i = 0; i < 2; i++) {
        const int place =
            mrc_truth_add(truth, MRC_FROM_BEAMS, reaction->pdg[i], hard->p[i], model->m_tau);
        const mrc_vec4 analyser = mrc_decay_tau(truth, place, process->tau_decays, 0, random);
        k[i] = mrc_spinor_of(analyser);
        // One state drawn at random stands for the sum over two.
        normalisation *=
            2 * mrc_tau_branching(process->tau_decays) / (2 * mrc_dot(hard->p[i], analyser));
    }

    double sum = 0;
    for (mrc_chirality beams = MRC_LEFT; beams <= MRC_RIGHT; beams++) {
        const bool is_left = beams == MRC_LEFT;
        const mrc_spinor e =
            mrc_spinor_of(hard->beam[is_left ? MRC_POSITRON_BEAM : MRC_ELECTRON_BEAM]);
        const mrc_spinor f =
            mrc_spinor_of(hard->beam[is_left ? MRC_ELECTRON_BEAM : MRC_POSITRON_BEAM]);
        const double complex left =
            -mrc_sandwich(e, hard->p[0], k[0]) * mrc_sandwich(k[1], hard->p[1], f);
        const double complex right =
            model->m_tau * model->m_tau * mrc_angle(k[1], e) * mrc_square(f, k[0]);
        sum += 4 * mrc_norm(left * mrc_annihilation(model, hard->s, beams, MRC_LEFT) +
                            right * mrc_annihilation(model, hard->s, beams, MRC_RIGHT));
    }
    return normalisation * sum;
}

size_t mrc_tau_pair_reactions(const mrc_process *process, mrc_reaction *reactions)
{
    reactions[0] = (mrc_reaction){
        .realise = realise,
        .count = 2,
        .pdg = {MRC_TAU, -MRC_TAU},
        .mass = {process->model.m_tau, process->model.m_tau},
    };
    mrc_add_channel(reactions, (mrc_channel){{mrc_split_of(1, 2, (mrc_map){0})}});
    return 1;
}
