/* e⁺e⁻ → μ⁻ μ⁺ χ χ through smuons of finite width, where χ is a bino. */
#include "simulate/processes/reaction.h"

enum { muon, antimuon, first_bino };

/* The square of the smuon–muon–bino coupling, 2 g′² Y². */
static double coupling_squared(const mrc_model *model, mrc_chirality smuon)
{
    const double hypercharge = smuon == MRC_LEFT ? -0.5 : -1;
    return 2 * mrc_e_squared(model) / (1 - model->electroweak.sin2_theta_w) * hypercharge *
           hypercharge;
}

static double width_of(const mrc_process *process, mrc_chirality smuon)
{
    const double room = 1 - pow(process->m_invisible / process->m_parent, 2);
    return coupling_squared(&process->model, smuon) * process->m_parent * room * room / (16 * M_PI);
}

double mrc_smuon_width(const mrc_process *process, int pdg)
{
    const bool is_left = pdg == MRC_LEFT_SMUON || pdg == -MRC_LEFT_SMUON;
    const bool is_right = pdg == MRC_RIGHT_SMUON || pdg == -MRC_RIGHT_SMUON;
    return is_left || is_right ? width_of(process, is_left ? MRC_LEFT : MRC_RIGHT) : NAN;
}

/* The event with bino `a` beside the muon, and `b` beside the antimuon. */
typedef struct pairing {
    size_t a, b;
    mrc_vec4 smuon, antismuon;
    double complex smuon_propagator, antismuon_propagator;
} pairing;

static pairing pairing_of(const mrc_process *process, const mrc_hard *hard, double width, size_t a)
{
    const mrc_vec4 smuon = mrc_vec4_add(hard->p[muon], hard->p[first_bino + a]);
    const mrc_vec4 antismuon = mrc_vec4_add(hard->p[antimuon], hard->p[first_bino + 1 - a]);
    return (pairing){a,
                     1 - a,
                     smuon,
                     antismuon,
                     mrc_propagator(mrc_dot(smuon, smuon), process->m_parent, width),
                     mrc_propagator(mrc_dot(antismuon, antismuon), process->m_parent, width)};
}

typedef struct spinors {
    mrc_spinor muon, antimuon;
    mrc_massive_spinors binos[2];
    mrc_spinor e, f; /* The beams' current is ⟨e|γ^μ|f]. */
} spinors;

/* Adds `sign` times the pairing's diagrams to the amplitude of each pair of bino spins. They are
 * written for a left-handed smuon; the right-handed one is its mirror image. */
static void add_diagrams(double complex amplitudes[2][2], double sign, const pairing *paired,
                         const spinors *all, const mrc_hard *hard, bool muon_radiates)
{
    const double complex pair =
        mrc_sandwich(all->e, mrc_vec4_sub(paired->smuon, paired->antismuon), all->f) *
        paired->smuon_propagator * paired->antismuon_propagator;
    const mrc_vec4 virtual_muon = mrc_vec4_add(paired->smuon, hard->p[first_bino + paired->b]);
    const mrc_vec4 virtual_antimuon =
        mrc_vec4_add(paired->antismuon, hard->p[first_bino + paired->a]);
    const double complex from_muon = 2 / mrc_dot(virtual_muon, virtual_muon) *
                                     mrc_square(all->f, all->antimuon) * paired->smuon_propagator;
    const double complex from_antimuon = -2 / mrc_dot(virtual_antimuon, virtual_antimuon) *
                                         mrc_angle(all->muon, all->e) *
                                         paired->antismuon_propagator;

    for (size_t both = 0; both < 4; both++) {
        const size_t spins[] = {both / 2, both % 2};
        const mrc_spinor a = all->binos[paired->a].angle[spins[paired->a]];
        const mrc_spinor b = all->binos[paired->b].square[spins[paired->b]];
        const double complex decay = mrc_angle(all->muon, a);
        const double complex antidecay = mrc_square(b, all->antimuon);
        double complex sum = decay * antidecay * pair;
        if (muon_radiates) {
            sum += decay * from_muon * mrc_sandwich(all->e, virtual_muon, b) +
                   antidecay * from_antimuon * mrc_sandwich(a, virtual_antimuon, all->f);
        }
        amplitudes[spins[0]][spins[1]] += sign * sum;
    }
}

static double squared(const mrc_process *process, mrc_chirality smuon, const mrc_hard *hard,
                      const pairing pairings[2])
{
    spinors all = {
        .muon = mrc_spinor_of(hard->p[muon]),
        .antimuon = mrc_spinor_of(hard->p[antimuon]),
        .binos = {mrc_massive_spinors_of(hard->p[first_bino], process->m_invisible),
                  mrc_massive_spinors_of(hard->p[first_bino + 1], process->m_invisible)},
    };
    double sum = 0;
    for (mrc_chirality beams = MRC_LEFT; beams <= MRC_RIGHT; beams++) {
        all.e = mrc_spinor_of(hard->beam[beams == smuon ? MRC_POSITRON_BEAM : MRC_ELECTRON_BEAM]);
        all.f = mrc_spinor_of(hard->beam[beams == smuon ? MRC_ELECTRON_BEAM : MRC_POSITRON_BEAM]);
        double complex amplitudes[2][2] = {{0}};
        add_diagrams(amplitudes, +1, &pairings[0], &all, hard, process->muon_radiates_smuon);
        add_diagrams(amplitudes, -1, &pairings[1], &all, hard, process->muon_radiates_smuon);
        sum += mrc_norm(mrc_annihilation(&process->model, hard->s, beams, smuon)) *
               (mrc_norm(amplitudes[0][0]) + mrc_norm(amplitudes[0][1]) +
                mrc_norm(amplitudes[1][0]) + mrc_norm(amplitudes[1][1]));
    }
    // The binos are identical fermions: hence the signs above, and the half.
    return sum * pow(coupling_squared(&process->model, smuon), 2) / 2;
}

static double realise(const mrc_reaction *reaction, const mrc_process *process,
                      const mrc_hard *hard, mrc_random *random, mrc_truth *truth)
{
    const double width = width_of(process, reaction->smuon);
    const pairing pairings[] = {pairing_of(process, hard, width, 0),
                                pairing_of(process, hard, width, 1)};
    const double resonant[] = {
        mrc_norm(pairings[0].smuon_propagator * pairings[0].antismuon_propagator),
        mrc_norm(pairings[1].smuon_propagator * pairings[1].antismuon_propagator)};
    const pairing *recorded = &pairings[mrc_choose(random, resonant, 2)];

    const int smuon = reaction->smuon == MRC_LEFT ? MRC_LEFT_SMUON : MRC_RIGHT_SMUON;
    for (size_t side = muon; side <= antimuon; side++) {
        const mrc_vec4 bino = hard->p[first_bino + (side == muon ? recorded->a : recorded->b)];
        const int mother = mrc_truth_add_resonance(
            truth, MRC_FROM_BEAMS, side == muon ? smuon : -smuon, hard->p[side], bino);
        mrc_truth_add(truth, mother, reaction->pdg[side], hard->p[side], 0);
        mrc_truth_add(truth, mother, MRC_NEUTRALINO, bino, process->m_invisible);
    }
    return squared(process, reaction->smuon, hard, pairings);
}

static void add_channels(mrc_reaction *reaction, const mrc_process *process)
{
    const double sqrt_s = mrc_process_sqrt_s(process);
    const double low = pow(process->m_invisible, 2);
    const double high = pow(sqrt(mrc_highest_s(process)) - process->m_invisible, 2);
    const mrc_map anywhere = mrc_map_flat(low, high);
    const mrc_map on_shell =
        mrc_map_resonance(low, high, process->m_parent, width_of(process, reaction->smuon));

    // Above threshold one smuon is on its shell, and the other as near to it as the energy allows.
    const double room = fmax(sqrt_s - process->m_parent, (sqrt_s + 2 * process->m_invisible) / 4);
    const mrc_map squeezed = mrc_map_resonance(
        low, room * room, room, 4 * fabs(process->m_parent - room) + 0.02 * process->m_parent);

    const mrc_map masses[][2] = {
        {anywhere, anywhere}, {on_shell, on_shell}, {on_shell, squeezed}, {squeezed, on_shell}};
    for (size_t i = 0; i < 2 * (sizeof masses / sizeof *masses); i++) {
        const mrc_set a = 1U << (first_bino + i % 2);
        const mrc_set b = 1U << (first_bino + 1 - i % 2);
        mrc_add_channel(reaction,
                        (mrc_channel){{mrc_split_of(1U << muon | a, 1U << antimuon | b, anywhere),
                                       mrc_split_of(1U << muon, a, masses[i / 2][0]),
                                       mrc_split_of(1U << antimuon, b, masses[i / 2][1])}});
    }
}

size_t mrc_smuon_reactions(const mrc_process *process, mrc_reaction *reactions)
{
    size_t count = 0;
    for (mrc_chirality smuon = MRC_LEFT; smuon <= MRC_RIGHT; smuon++) {
        if ((process->smuons >> smuon & 1) != 0) {
            reactions[count] = (mrc_reaction){
                .realise = realise,
                .count = 4,
                .pdg = {MRC_MUON, -MRC_MUON, MRC_NEUTRALINO, MRC_NEUTRALINO},
                .mass = {0, 0, process->m_invisible, process->m_invisible},
                .smuon = smuon,
            };
            add_channels(&reactions[count++], process);
        }
    }
    return count;
}
