/* One trial, from the beams to the detector. */
#include "simulate/generator.h"

#include "events/select/pdg.h"
#include "geometry/boost.h"
#include "simulate/physics/final_radiation.h"
#include "simulate/physics/photon_angles.h"

static size_t choose_source(const mrc_generator *generator, double uniform)
{
    size_t low = 0;
    for (size_t left = generator->source_count; left > 1; left -= left / 2) {
        low += generator->cumulative[low + left / 2 - 1] < uniform ? left / 2 : 0;
    }
    return low;
}

/* Picks a reaction, one of its channels and the numbers for that. Returns the factor for the
 * weight. */
static double aim(const mrc_generator *generator, mrc_random *random, mrc_trial *trial,
                  size_t *channel, double uniforms[mrc_most_dimensions])
{
    const mrc_source_of_trials *source = NULL;
    size_t chosen = 0;
    if (generator->source_count > 0) {
        source = &generator->sources[trial->source = choose_source(generator, mrc_uniform(random))];
        chosen = source->reaction;
    } else {
        chosen = mrc_choose(random, generator->reaction_shares, generator->reaction_count);
    }
    const mrc_reaction *reaction = trial->reaction = &generator->reactions[chosen];
    *channel = source != NULL
                   ? source->channel
                   : mrc_choose(random, reaction->channel_shares, reaction->channel_count);
    const size_t dimensions = mrc_dimensions_of(reaction->count);
    for (size_t i = 0; i < dimensions; i++) {
        uniforms[i] = mrc_uniform(random);
    }
    return source == NULL ? 1 / generator->reaction_shares[chosen]
                          : mrc_vegas_apply(&source->grid, dimensions, uniforms, trial->steps) *
                                reaction->channel_shares[*channel] /
                                generator->source_probabilities[trial->source];
}

/* Returns the weight of the collision at this s, in fb. */
static double collide(const mrc_generator *generator, double s, mrc_random *random,
                      mrc_trial *trial)
{
    size_t channel = 0;
    double uniforms[mrc_most_dimensions];
    const double factor = aim(generator, random, trial, &channel, uniforms);
    const mrc_reaction *reaction = trial->reaction;
    mrc_hard *hard = &trial->hard;
    hard->s = s;
    hard->count = reaction->count;
    for (size_t i = 0; i < hard->count; i++) {
        hard->mass[i] = reaction->mass[i];
    }
    for (size_t beam = 0; beam < 2; beam++) {
        const double energy = sqrt(s) / 2;
        hard->beam[beam] = (mrc_vec4){energy, 0, 0, beam == MRC_ELECTRON_BEAM ? energy : -energy};
    }

    if (!mrc_channel_draw(&reaction->channels[channel], uniforms, hard)) {
        return 0;
    }
    const double squared = trial->squared =
        reaction->realise(reaction, &generator->process, hard, random, &trial->truth);
    if (squared == 0) {
        return 0;
    }
    mrc_channel_densities(reaction->channels, reaction->channel_count, hard, trial->densities);
    trial->density = 0;
    for (size_t i = 0; i < reaction->channel_count; i++) {
        trial->density += reaction->channel_shares[i] * trial->densities[i];
    }
    const double beam_spins = 4;
    return mrc_fb_per_inverse_gev2 * squared * factor / (beam_spins * 2 * s * trial->density);
}

static void smear(mrc_truth *truth, double resolution, mrc_random *random)
{
    for (size_t i = 0; i < truth->count; i++) {
        mrc_true_particle *particle = &truth->particles[i];
        if (!particle->has_decayed && !mrc_pdg_is_invisible(particle->pdg)) {
            const mrc_vec3 p = mrc_vec3_scale(fabs(1 + resolution * mrc_gaussian(random)),
                                              mrc_vec4_momentum(particle->p));
            particle->p = mrc_vec4_make(hypot(particle->mass, mrc_vec3_length(p)), p);
        }
    }
}

static void boost(mrc_truth *truth, mrc_vec4 system, double mass)
{
    for (size_t i = 0; i < truth->count; i++) {
        truth->particles[i].p = boost_from_rest(system, mass, truth->particles[i].p);
    }
}

/* Crossing beams meet head-on for an observer who moves along x at the speed sin(angle / 2). One
 * boost straight to the laboratory would leave the beams turned against the event. */
static void move_to_laboratory(mrc_truth *truth, const double head_on[2], double crossing_angle)
{
    if (head_on[0] != head_on[1]) {
        boost(truth, (mrc_vec4){head_on[0] + head_on[1], 0, 0, head_on[0] - head_on[1]},
              sqrt(4 * head_on[0] * head_on[1]));
    }
    if (crossing_angle != 0) {
        boost(truth, (mrc_vec4){1, sin(crossing_angle / 2), 0, 0}, cos(crossing_angle / 2));
    }
}

static double head_on_energy(const mrc_process *process, const mrc_trial *trial, size_t beam,
                             double lost)
{
    return trial->beams[beam].e * (1 - lost) * cos(process->crossing_angle / 2);
}

void mrc_generator_weigh(const mrc_generator *generator, mrc_random *random, mrc_trial *trial)
{
    const mrc_process *process = &generator->process;
    double *lost = trial->lost;
    lost[0] = lost[1] = 0;
    trial->weight =
        mrc_beams_radiate(process) ? mrc_radiate(&generator->radiation, random, lost) : 1;
    trial->truth.count = 0;

    double s = 4;
    for (size_t beam = 0; beam < 2; beam++) {
        const double shift =
            process->beam_spread > 0 ? process->beam_spread * mrc_gaussian(random) : 0;
        trial->beams[beam] =
            mrc_along_beam(process, beam, process->beam_energy[beam] * (1 + shift));
        s *= head_on_energy(process, trial, beam, lost[beam]);
    }
    trial->weight *= trial->weight > 0 && s > 0 ? collide(generator, s, random, trial) : 0;

    // Rounding can put a trial exactly on an edge of phase space, which has no measure.
    if (!(trial->weight > 0) || isinf(trial->weight)) {
        trial->weight = 0;
    }
}

void mrc_generator_finish(const mrc_generator *generator, mrc_random *random, mrc_trial *trial)
{
    const mrc_process *process = &generator->process;
    mrc_truth *truth = &trial->truth;
    if (process->has_final_radiation) {
        mrc_radiate_from_leptons(truth, random);
    }
    double collinear[2], head_on[2];
    for (size_t beam = 0; beam < 2; beam++) {
        collinear[beam] = process->has_radiation_angles ? 0 : trial->lost[beam];
        head_on[beam] = head_on_energy(process, trial, beam, collinear[beam]);
    }
    if (process->has_radiation_angles) {
        mrc_add_beam_photons(truth, 2 * sqrt(head_on[0] * head_on[1]), trial->lost,
                             generator->radiation.exponent, random);
    }
    move_to_laboratory(truth, head_on, process->crossing_angle);
    if (process->resolution > 0) {
        smear(truth, process->resolution, random);
    }
    for (size_t beam = 0; beam < 2; beam++) {
        if (collinear[beam] > mrc_softest_beam_photon) {
            mrc_truth_add(truth, MRC_FROM_BEAMS, MRC_PHOTON,
                          mrc_along_beam(process, beam, trial->beams[beam].e * collinear[beam]), 0);
        }
    }
}

void mrc_generator_try(const mrc_generator *generator, mrc_random *random, mrc_trial *trial)
{
    mrc_generator_weigh(generator, random, trial);
    if (trial->weight > 0) {
        mrc_generator_finish(generator, random, trial);
    }
}
