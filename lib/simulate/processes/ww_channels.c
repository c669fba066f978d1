#include "simulate/processes/ww_channels.h"

/* Outgoing particles 0 and 2 are fermions, and 1 and 3 antifermions. */
typedef struct pair {
    size_t fermion, antifermion;
    mrc_map bosons[2]; /* What can decay to it. */
    size_t boson_count;
} pair;

static pair pair_of(const mrc_reaction *reaction, const mrc_process *process, size_t fermion,
                    size_t antifermion)
{
    const mrc_model *model = &process->model;
    const double high = mrc_highest_s(process);
    const int one = reaction->pdg[fermion];
    const int other = reaction->pdg[antifermion];
    pair found = {fermion, antifermion, .boson_count = 0};
    if (one == -other) {
        found.bosons[found.boson_count++] =
            mrc_map_resonance(0, high, model->electroweak.m_z, model->electroweak.width_z);
        if (!mrc_is_neutrino(one)) {
            found.bosons[found.boson_count++] = mrc_map_pole(pow(process->min_m_ll, 2), high, 0);
        }
    } else if (mrc_family_of(one) == mrc_family_of(other)) {
        found.bosons[found.boson_count++] = mrc_map_resonance(0, high, model->m_w, model->width_w);
    }
    return found;
}

static mrc_split decay_of(const pair *of, mrc_map mass)
{
    return mrc_split_of(1U << of->fermion, 1U << of->antifermion, mass);
}

static mrc_set set_of(const pair *of)
{
    return 1U << of->fermion | 1U << of->antifermion;
}

/* Two bosons from the beams' line. The lepton between them makes them go forwards. */
static void add_boson_pairs(mrc_reaction *reaction, const mrc_process *process, const pair *one,
                            const pair *other)
{
    const mrc_split production = mrc_split_of(set_of(one), set_of(other), (mrc_map){0});
    for (size_t i = 0; i < one->boson_count * other->boson_count; i++) {
        const mrc_map first = one->bosons[i / other->boson_count];
        const mrc_map second = other->bosons[i % other->boson_count];
        const double spread = 4 * fmax(first.centre, 4 * first.low) *
                              fmax(second.centre, 4 * second.low) / pow(mrc_highest_s(process), 2);
        for (int beam = MRC_ELECTRON_BEAM; beam <= MRC_POSITRON_BEAM; beam++) {
            mrc_add_channel(reaction,
                            (mrc_channel){{mrc_split_towards(production, beam, spread),
                                           decay_of(one, first), decay_of(other, second)}});
        }
    }
}

/* How near to its beam a particle of the electron's family stays after a photon or W exchange. */
static double forward_spread(const mrc_process *process, int pdg)
{
    return mrc_is_neutrino(pdg) ? 2 * pow(process->model.m_w, 2) / mrc_highest_s(process)
                                : 1 - tanh(process->max_electron_eta);
}

/* One boson beside two other leptons, of which `spectator` has no part in making it. */
static void add_single_boson(mrc_reaction *reaction, const mrc_process *process, const pair *decay,
                             mrc_map boson, size_t spectator, size_t emitter)
{
    const double s = mrc_highest_s(process);
    const mrc_split first =
        mrc_split_of(1U << spectator, 1U << emitter | set_of(decay), (mrc_map){0});
    const mrc_map falling = mrc_map_pole(0, s, -0.5 * fmax(boson.centre, 4 * boson.low));
    const mrc_split second = mrc_split_of(1U << emitter, set_of(decay), falling);
    mrc_add_channel(reaction, (mrc_channel){{first, second, decay_of(decay, boson)}});

    const int pdg = reaction->pdg[spectator];
    if (mrc_family_of(pdg) != MRC_ELECTRON) {
        return;
    }
    // The spectator is its beam, scattered, and the rest is a collision with the other beam.
    const int own_beam = pdg > 0 ? MRC_ELECTRON_BEAM : MRC_POSITRON_BEAM;
    const mrc_split scattered = mrc_split_towards(first, own_beam, forward_spread(process, pdg));
    const int partner = reaction->pdg[emitter];
    const double spread = forward_spread(process, partner);
    const mrc_split onwards = mrc_split_of(1U << emitter, set_of(decay), mrc_map_flat(0, s));
    mrc_add_channel(reaction,
                    (mrc_channel){{scattered, mrc_split_towards(onwards, 1 - own_beam, spread),
                                   decay_of(decay, boson)}});
    if (!mrc_is_neutrino(pdg) && !mrc_is_neutrino(partner)) {
        mrc_add_channel(reaction,
                        (mrc_channel){{scattered, mrc_split_towards(second, own_beam, spread),
                                       decay_of(decay, boson)}});
    }
}

/* A soft or forward boson that a beam radiates before it scatters into the other pair. */
static void add_bremsstrahlung(mrc_reaction *reaction, const mrc_process *process,
                               const pair *decay, const pair *scattered)
{
    const mrc_map photon = decay->bosons[1];
    const double s = mrc_highest_s(process);
    const int pdg = reaction->pdg[scattered->fermion];
    const mrc_split radiation = mrc_split_of(set_of(decay), set_of(scattered), (mrc_map){0});
    const mrc_split scattering = mrc_split_towards(decay_of(scattered, mrc_map_flat(0, s)),
                                                   MRC_ELECTRON_BEAM, forward_spread(process, pdg));
    for (int beam = MRC_ELECTRON_BEAM; beam <= MRC_POSITRON_BEAM; beam++) {
        mrc_add_channel(reaction,
                        (mrc_channel){{mrc_split_towards(radiation, beam, 4 * photon.low / s),
                                       scattering, decay_of(decay, photon)}});
    }
}

/* Each beam scatters, and the two bosons that they shed fuse into the pair. The lepton that takes a
 * photon tends to follow it. */
static void add_fusion(mrc_reaction *reaction, const mrc_process *process, const pair *made,
                       const pair *scattered)
{
    const bool electron_leads = !mrc_is_neutrino(reaction->pdg[scattered->fermion]) ||
                                mrc_is_neutrino(reaction->pdg[scattered->antifermion]);
    const int beam = electron_leads ? MRC_ELECTRON_BEAM : MRC_POSITRON_BEAM;
    const size_t leader = electron_leads ? scattered->fermion : scattered->antifermion;
    const size_t other = electron_leads ? scattered->antifermion : scattered->fermion;
    const size_t follower =
        mrc_is_neutrino(reaction->pdg[made->fermion]) ? made->antifermion : made->fermion;
    const double spread = forward_spread(process, reaction->pdg[leader]);
    const double s = mrc_highest_s(process);
    const mrc_set rest = 1U << other | set_of(made);
    mrc_add_channel(
        reaction,
        (mrc_channel){
            {mrc_split_towards(mrc_split_of(1U << leader, rest, (mrc_map){0}), beam, spread),
             mrc_split_of(1U << other, set_of(made), mrc_map_pole(0, s, -s / 20)),
             mrc_split_towards(mrc_split_of(1U << follower, set_of(made) ^ 1U << follower,
                                            mrc_map_pole(0, s, -s / 200)),
                               beam, 10 * spread)}});
}

void mrc_add_ww_channels(mrc_reaction *reaction, const mrc_process *process)
{
    const mrc_map anywhere = mrc_map_flat(0, mrc_highest_s(process));
    mrc_add_channel(reaction,
                    (mrc_channel){{mrc_split_of(1, 14, anywhere), mrc_split_of(2, 12, anywhere),
                                   mrc_split_of(4, 8, anywhere)}});
    for (size_t i = 0; i < 4; i++) {
        const pair one = pair_of(reaction, process, i / 2 * 2, i % 2 * 2 + 1);
        const pair other = pair_of(reaction, process, 2 - one.fermion, 4 - one.antifermion);
        if (one.fermion == 0) {
            add_boson_pairs(reaction, process, &one, &other);
        }
        const bool other_is_beams = mrc_family_of(reaction->pdg[other.fermion]) == MRC_ELECTRON &&
                                    mrc_family_of(reaction->pdg[other.antifermion]) == MRC_ELECTRON;
        if (other_is_beams) {
            add_fusion(reaction, process, &one, &other);
        }
        if (other_is_beams && one.boson_count == 2) {
            add_bremsstrahlung(reaction, process, &one, &other);
        }
        for (size_t k = 0; k < one.boson_count; k++) {
            add_single_boson(reaction, process, &one, one.bosons[k], other.fermion,
                             other.antifermion);
            add_single_boson(reaction, process, &one, one.bosons[k], other.antifermion,
                             other.fermion);
        }
    }
}
