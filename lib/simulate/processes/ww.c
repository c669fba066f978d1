/* e⁺e⁻ → ℓ⁻ ℓ′⁺ ν ν̄: the final states, the cuts and the event record. */
#include "simulate/processes/ww_channels.h"

#include "support/array.h"

enum { lepton, antilepton, neutrino, antineutrino };

static double eta_of(mrc_vec4 p)
{
    return asinh(p.pz / hypot(p.px, p.py));
}

static bool passes_cuts(const mrc_reaction *reaction, const mrc_process *process,
                        const mrc_hard *hard)
{
    const double least_sine = 1 / cosh(process->max_electron_eta);
    for (size_t i = lepton; i <= antilepton; i++) {
        const mrc_vec4 p = hard->p[i];
        if (abs(reaction->pdg[i]) == MRC_ELECTRON &&
            p.px * p.px + p.py * p.py < pow(least_sine * p.e, 2)) {
            return false;
        }
    }
    const mrc_vec4 a = hard->p[lepton];
    const mrc_vec4 b = hard->p[antilepton];
    if (reaction->pdg[lepton] == -reaction->pdg[antilepton] &&
        2 * mrc_dot(a, b) < pow(process->min_m_ll, 2)) {
        return false;
    }
    return process->min_delta_r == 0 ||
           hypot(eta_of(a) - eta_of(b), atan2(a.px * b.py - a.py * b.px,
                                              a.px * b.px + a.py * b.py)) > process->min_delta_r;
}

typedef struct resonance {
    size_t fermion, antifermion;
    int pdg;
    double nearness; /* The squared propagator over its peak; 0 if the flavours do not fit. */
} resonance;

static resonance resonance_of(const mrc_reaction *reaction, const mrc_model *model,
                              const mrc_hard *hard, size_t fermion, size_t antifermion)
{
    const int charge =
        mrc_charge_of(reaction->pdg[fermion]) + mrc_charge_of(reaction->pdg[antifermion]);
    const double mass = charge != 0 ? model->m_w : model->electroweak.m_z;
    const double width = charge != 0 ? model->width_w : model->electroweak.width_z;
    const double s = 2 * mrc_dot(hard->p[fermion], hard->p[antifermion]);
    const bool fits =
        mrc_family_of(reaction->pdg[fermion]) == mrc_family_of(reaction->pdg[antifermion]);
    return (resonance){fermion, antifermion, charge != 0 ? charge * MRC_W : MRC_Z,
                       fits ? mrc_norm(mass * width * mrc_propagator(s, mass, width)) : 0};
}

/* The diagrams interfere, so no event truly has a history. We write the more resonant pairing, and
 * of it the bosons within about 15 widths of their mass. */
static void add_resonances(const mrc_reaction *reaction, const mrc_model *model,
                           const mrc_hard *hard, mrc_truth *truth, int mothers[4])
{
    const double least_nearness = 1e-3;
    const resonance ws[] = {resonance_of(reaction, model, hard, lepton, antineutrino),
                            resonance_of(reaction, model, hard, neutrino, antilepton)};
    const resonance zs[] = {resonance_of(reaction, model, hard, lepton, antilepton),
                            resonance_of(reaction, model, hard, neutrino, antineutrino)};
    const resonance *chosen =
        ws[0].nearness * ws[1].nearness > zs[0].nearness * zs[1].nearness ? ws : zs;
    for (size_t i = 0; i < 2; i++) {
        if (chosen[i].nearness > least_nearness) {
            mothers[chosen[i].fermion] = mothers[chosen[i].antifermion] =
                mrc_truth_add_resonance(truth, MRC_FROM_BEAMS, chosen[i].pdg,
                                        hard->p[chosen[i].fermion], hard->p[chosen[i].antifermion]);
        }
    }
}

static double realise(const mrc_reaction *reaction, const mrc_process *process,
                      const mrc_hard *hard, mrc_random *random, mrc_truth *truth)
{
    mrc_hard massive = *hard;
    if (!passes_cuts(reaction, process, hard) ||
        !mrc_give_taus_mass(&massive, reaction->pdg, process->model.m_tau)) {
        return 0;
    }
    mrc_kinematics kinematics;
    mrc_find_kinematics(&kinematics, &reaction->diagrams, hard);

    // Only a tau's decay shows its helicity.
    size_t helicities = 0;
    if (massive.mass[lepton] + massive.mass[antilepton] > 0) {
        double by_helicities[mrc_helicity_count] = {0};
        mrc_four_lepton_squared(&reaction->diagrams, &kinematics, &process->model, by_helicities);
        helicities = mrc_choose(random, by_helicities, mrc_helicity_count);
    }

    int mothers[4] = {MRC_FROM_BEAMS, MRC_FROM_BEAMS, MRC_FROM_BEAMS, MRC_FROM_BEAMS};
    add_resonances(reaction, &process->model, &massive, truth, mothers);
    static const size_t legs[] = {1, 4, 2, 5};
    double branching = 1;
    for (size_t i = 0; i < MRC_COUNT(legs); i++) {
        const mrc_chirality chirality = (helicities >> legs[i] & 1) != 0 ? MRC_RIGHT : MRC_LEFT;
        branching *=
            mrc_add_lepton(reaction, process, &massive, i, mothers[i], chirality, random, truth);
    }
    return branching *
           mrc_four_lepton_squared(&reaction->diagrams, &kinematics, &process->model, NULL);
}

static void set_up(mrc_reaction *reaction, const mrc_process *process, const int pdg[4])
{
    *reaction = (mrc_reaction){realise, 4, .pdg = {pdg[0], pdg[1], pdg[2], pdg[3]}};
    mrc_find_diagrams(&reaction->diagrams, &process->model, pdg);
    if (process->has_only_ww) {
        mrc_keep_w_pairs(&reaction->diagrams);
    }
    mrc_add_ww_channels(reaction, process);
}

size_t mrc_ww_reactions(const mrc_process *process, mrc_reaction *reactions)
{
    // In the order of the bits of mrc_process::finals.
    static const int finals[][2] = {{MRC_ELECTRON, MRC_ELECTRON}, {MRC_ELECTRON, MRC_MUON},
                                    {MRC_MUON, MRC_MUON},         {MRC_ELECTRON, MRC_TAU},
                                    {MRC_MUON, MRC_TAU},          {MRC_TAU, MRC_TAU}};
    size_t count = 0;
    for (size_t i = 0; i < MRC_COUNT(finals); i++) {
        const int one = finals[i][0];
        const int other = finals[i][1];
        if ((process->finals >> i & 1) == 0) {
            continue;
        }
        if (one != other) {
            set_up(&reactions[count++], process, (int[]){one, -other, other + 1, -one - 1});
            set_up(&reactions[count++], process, (int[]){other, -one, one + 1, -other - 1});
            continue;
        }
        for (int flavour = 0; flavour < 3; flavour++) {
            const int pdg = MRC_ELECTRON + 1 + 2 * flavour;
            if ((process->neutrinos >> flavour & 1) != 0) {
                set_up(&reactions[count++], process, (int[]){one, -one, pdg, -pdg});
            }
        }
    }
    return count;
}
