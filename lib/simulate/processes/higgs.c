/* e⁺e⁻ → f f̄ h through Zh and WW fusion, with the decays of h that can leave just two muons.
 * Outgoing particles 0 and 1 are f and f̄; the rest are h itself, or its fermions and antifermions
 * in turn. */
#include "simulate/processes/reaction.h"

#include "support/array.h"

/* From the LHC Higgs Cross Section Working Group, for 125 GeV. */
static const double branching_to_taus = 0.0627;
static const double branching_to_muons = 0.000218;

/* Two fermions and two antifermions in turn, each outgoing or crossed. */
typedef struct legs {
    int pdg[4];
    mrc_vec4 p[4];
} legs;

/* The bosons between h and two lines: fermion 0 with `partner`, and fermion 2 with the other. */
static double complex exchange(const mrc_model *model, const legs *all, size_t partner,
                               const mrc_chirality chiralities[2])
{
    const double g = sqrt(mrc_g_squared(model));
    const bool is_neutral = all->pdg[0] == -all->pdg[partner];
    double complex product =
        is_neutral ? g * model->electroweak.m_z / sqrt(1 - model->electroweak.sin2_theta_w)
                   : g * model->m_w;
    for (size_t line = 0; line < 2; line++) {
        const size_t end = line == 0 ? partner : 4 - partner;
        const int pdg = all->pdg[2 * line];
        const double s = 2 * mrc_dot(all->p[2 * line], all->p[end]);
        if (mrc_family_of(pdg) != mrc_family_of(all->pdg[end]) ||
            (!is_neutral && chiralities[line] != MRC_LEFT)) {
            return 0;
        }
        product *= is_neutral ? mrc_lepton_z_coupling(model, pdg, chiralities[line]) *
                                    mrc_z_propagator(model, s)
                              : g * M_SQRT1_2 * mrc_w_propagator(model, s);
    }
    return product;
}

/* |M|² of h and four leptons for each chirality of the first line. The same vertex makes h and
 * decays it. The other pairing has a Fierz sign and a Fermi sign, so it adds. */
static void vertex_squared(const mrc_model *model, const legs *all, double by_chirality[2])
{
    for (mrc_chirality one = MRC_LEFT; one <= MRC_RIGHT; one++) {
        by_chirality[one] = 0;
        for (mrc_chirality two = MRC_LEFT; two <= MRC_RIGHT; two++) {
            const mrc_chirality both[] = {one, two};
            const bool is_all_left = one == MRC_LEFT && two == MRC_LEFT;
            const double complex bosons =
                exchange(model, all, 1, both) + (is_all_left ? exchange(model, all, 3, both) : 0);
            const size_t alike = one == two ? 2 : 3;
            by_chirality[one] += 16 * mrc_norm(bosons) * mrc_dot(all->p[0], all->p[alike]) *
                                 mrc_dot(all->p[1], all->p[5 - alike]);
        }
    }
}

static mrc_vec4 crossed(mrc_vec4 p)
{
    return mrc_vec4_sub((mrc_vec4){0}, p);
}

static double production_squared(const mrc_reaction *reaction, const mrc_model *model,
                                 const mrc_hard *hard)
{
    const legs all = {{MRC_ELECTRON, -MRC_ELECTRON, reaction->pdg[0], reaction->pdg[1]},
                      {crossed(hard->beam[MRC_POSITRON_BEAM]),
                       crossed(hard->beam[MRC_ELECTRON_BEAM]), hard->p[0], hard->p[1]}};
    double by_chirality[2];
    vertex_squared(model, &all, by_chirality);
    return by_chirality[MRC_LEFT] + by_chirality[MRC_RIGHT];
}

/* Returns |M|² of the decay, and draws the chiralities of its first two leptons. */
static double decay_squared(const mrc_reaction *reaction, const mrc_model *model,
                            const mrc_hard *hard, mrc_random *random, mrc_chirality chiralities[2])
{
    const int *pdg = &reaction->pdg[2];
    if (reaction->count == 4) {
        // A scalar couples left to right.
        chiralities[0] = mrc_uniform(random) < 0.5 ? MRC_LEFT : MRC_RIGHT;
        chiralities[1] = chiralities[0] == MRC_LEFT ? MRC_RIGHT : MRC_LEFT;
        return 16 * M_PI * mrc_m_higgs * mrc_width_higgs *
               (pdg[0] == MRC_TAU ? branching_to_taus : branching_to_muons);
    }
    const legs all = {{pdg[0], pdg[1], pdg[2], pdg[3]},
                      {hard->p[2], hard->p[3], hard->p[4], hard->p[5]}};
    double by_chirality[2];
    vertex_squared(model, &all, by_chirality);
    chiralities[0] = chiralities[1] = (mrc_chirality)mrc_choose(random, by_chirality, 2);
    const double identical_orders = pdg[0] == pdg[2] ? 4 : 1;
    return (by_chirality[MRC_LEFT] + by_chirality[MRC_RIGHT]) / identical_orders;
}

static double realise(const mrc_reaction *reaction, const mrc_process *process,
                      const mrc_hard *hard, mrc_random *random, mrc_truth *truth)
{
    mrc_hard massive = *hard;
    if (!mrc_give_taus_mass(&massive, reaction->pdg, process->model.m_tau)) {
        return 0;
    }
    double squared = production_squared(reaction, &process->model, hard);
    mrc_truth_add(truth, MRC_FROM_BEAMS, reaction->pdg[0], massive.p[0], 0);
    mrc_truth_add(truth, MRC_FROM_BEAMS, reaction->pdg[1], massive.p[1], 0);
    const mrc_vec4 beams = mrc_vec4_add(hard->beam[0], hard->beam[1]);
    const int higgs = mrc_truth_add_resonance(truth, MRC_FROM_BEAMS, MRC_HIGGS, beams,
                                              crossed(mrc_vec4_add(massive.p[0], massive.p[1])));
    if (reaction->count == 3) {
        return squared;
    }

    const mrc_vec4 h = mrc_vec4_sub(beams, mrc_vec4_add(hard->p[0], hard->p[1]));
    mrc_chirality chiralities[4] = {MRC_LEFT, MRC_LEFT, MRC_LEFT, MRC_LEFT};
    squared *= mrc_norm(mrc_propagator(mrc_dot(h, h), mrc_m_higgs, mrc_width_higgs)) *
               decay_squared(reaction, &process->model, hard, random, chiralities);
    for (size_t i = 2; i < reaction->count; i++) {
        squared *= mrc_add_lepton(reaction, process, &massive, i, higgs, chiralities[i - 2], random,
                                  truth);
    }
    return squared;
}

/* With one boson on its shell and the other in what is left, in each order and pairing. */
static void add_four_lepton_decays(mrc_reaction *reaction, const mrc_model *model,
                                   mrc_channel channel, mrc_map higgs)
{
    const double high = 1.01 * mrc_m_higgs * mrc_m_higgs;
    for (size_t partner = 3; partner <= 5; partner += 2) {
        const int pdg = reaction->pdg[2];
        if (mrc_family_of(pdg) != mrc_family_of(reaction->pdg[partner])) {
            continue;
        }
        const bool is_z = pdg == -reaction->pdg[partner];
        const double mass = is_z ? model->electroweak.m_z : model->m_w;
        const mrc_map masses[] = {
            mrc_map_resonance(0, high, mass, is_z ? model->electroweak.width_z : model->width_w),
            mrc_map_pole(0, high, -pow(mrc_m_higgs - mass, 2) - 1)};
        const mrc_set other = 1U << (8 - partner);
        channel.splits[2] = mrc_split_of(4 | 1U << partner, 16 | other, higgs);
        for (size_t on_shell = 0; on_shell < 2; on_shell++) {
            channel.splits[3] = mrc_split_of(4, 1U << partner, masses[on_shell]);
            channel.splits[4] = mrc_split_of(16, other, masses[1 - on_shell]);
            mrc_add_channel(reaction, channel);
        }
    }
}

static void set_up(mrc_reaction *reaction, const mrc_process *process, int fermion,
                   const int *decay, size_t decay_count)
{
    *reaction = (mrc_reaction){realise, 2 + decay_count, .pdg = {fermion, -fermion}};
    for (size_t i = 0; i < decay_count; i++) {
        reaction->pdg[2 + i] = decay[i];
    }
    reaction->mass[2] = decay_count == 1 ? mrc_m_higgs : 0;

    // The formulas are those of a narrow h, so it stays within 100 widths of its mass.
    const mrc_map higgs = mrc_map_resonance(pow(mrc_m_higgs - 100 * mrc_width_higgs, 2),
                                            pow(mrc_m_higgs + 100 * mrc_width_higgs, 2),
                                            mrc_m_higgs, mrc_width_higgs);
    const mrc_electroweak *z = &process->model.electroweak;
    const double high = pow(sqrt(mrc_highest_s(process)) - mrc_m_higgs + 1, 2);
    const mrc_map pair_masses[] = {mrc_map_flat(0, high),
                                   mrc_map_resonance(0, high, z->m_z, z->width_z)};
    for (size_t i = 0; i < MRC_COUNT(pair_masses); i++) {
        const mrc_channel channel = {{mrc_split_of(3, (1U << reaction->count) - 4, higgs),
                                      mrc_split_of(1, 2, pair_masses[i]),
                                      mrc_split_of(4, 8, higgs)}};
        if (decay_count == 4) {
            add_four_lepton_decays(reaction, &process->model, channel, higgs);
        } else {
            mrc_add_channel(reaction, channel);
        }
    }
}

size_t mrc_higgs_reactions(const mrc_process *process, mrc_reaction *reactions)
{
    static const int visible[][4] = {{13, -13},          {15, -15},          {13, -13, 12, -12},
                                     {13, -13, 14, -14}, {13, -13, 16, -16}, {15, -15, 12, -12},
                                     {15, -15, 14, -14}, {15, -15, 16, -16}, {13, -15, 16, -14},
                                     {15, -13, 14, -16}};
    static const int invisible[][4] = {{12, -12, 12, -12}, {12, -12, 14, -14}, {12, -12, 16, -16},
                                       {14, -14, 14, -14}, {14, -14, 16, -16}, {16, -16, 16, -16}};
    static const int undecayed[] = {MRC_HIGGS};
    size_t count = 0;
    if (process->higgs == MRC_HIGGS_WITH_MUONS) {
        set_up(&reactions[count++], process, MRC_MUON, undecayed, 1);
        return count;
    }
    const bool decays = process->higgs == MRC_HIGGS_TO_MUON_PAIRS;
    for (int neutrino = MRC_ELECTRON + 1; neutrino <= MRC_TAU + 1; neutrino += 2) {
        for (size_t i = 0; decays && i < MRC_COUNT(visible); i++) {
            set_up(&reactions[count++], process, neutrino, visible[i], visible[i][2] != 0 ? 4 : 2);
        }
        if (!decays) {
            set_up(&reactions[count++], process, neutrino, undecayed, 1);
        }
    }
    for (size_t i = 0; decays && i < MRC_COUNT(invisible); i++) {
        set_up(&reactions[count++], process, MRC_MUON, invisible[i], 4);
    }
    return count;
}
