#include "simulate/physics/tau_decay.h"

#include "geometry/boost.h"
#include "simulate/physics/model.h"

enum { to_electron, to_muon, to_pion, decay_count };

/* From the Review of Particle Physics. */
static const double branching[decay_count] = {0.1782, 0.1739, 0.1082};

static double allowed_branching(unsigned decays, size_t decay)
{
    return (decays >> decay & 1) != 0 ? branching[decay] : 0;
}

double mrc_tau_branching(unsigned decays)
{
    double sum = 0;
    for (size_t decay = 0; decay < decay_count; decay++) {
        sum += allowed_branching(decays, decay);
    }
    return decays != 0 ? sum : 1;
}

static void decay_to_pion(mrc_truth *truth, int place, mrc_vec3 direction)
{
    const mrc_true_particle tau = truth->particles[place - 1];
    const int sign = tau.pdg > 0 ? 1 : -1;
    const mrc_vec4 pion =
        mrc_split_off(tau.p, tau.mass * tau.mass, mrc_m_pion * mrc_m_pion, 0, direction);
    mrc_truth_add(truth, place, -sign * MRC_PION, pion, mrc_m_pion);
    mrc_truth_add(truth, place, sign * (MRC_TAU + 1), mrc_vec4_sub(tau.p, pion), 0);
}

/* |M|² ∝ (τ · ν̄)(ℓ · ν_τ). The second factor is the squared mass of ℓ ν_τ, so that pair is
 * isotropic in its own frame, and x = 2 E_ν̄ / m_τ follows x² (1 − x). */
static void decay_to_lepton(mrc_truth *truth, int place, int lepton, mrc_vec3 direction,
                            mrc_random *random)
{
    const double peak = 4.0 / 27;
    double x = mrc_uniform(random);
    while (peak * mrc_uniform(random) > x * x * (1 - x)) {
        x = mrc_uniform(random);
    }
    const mrc_true_particle tau = truth->particles[place - 1];
    const int sign = tau.pdg > 0 ? 1 : -1;
    const double s = tau.mass * tau.mass;
    const mrc_vec4 antineutrino = mrc_split_off(tau.p, s, 0, s * (1 - x), direction);
    const mrc_vec4 rest = mrc_vec4_sub(tau.p, antineutrino);
    const mrc_vec4 charged = mrc_split_off(rest, s * (1 - x), 0, 0, mrc_any_direction(random));
    mrc_truth_add(truth, place, sign * lepton, charged, 0);
    mrc_truth_add(truth, place, -sign * (lepton + 1), antineutrino, 0);
    mrc_truth_add(truth, place, sign * (MRC_TAU + 1), mrc_vec4_sub(rest, charged), 0);
}

mrc_vec4 mrc_decay_tau(mrc_truth *truth, int place, unsigned decays, double asymmetry,
                       mrc_random *random)
{
    // Reflecting an even draw with this probability tilts it.
    double cosine = 2 * mrc_uniform(random) - 1;
    cosine *= 2 * mrc_uniform(random) < 1 + asymmetry * cosine ? 1 : -1;
    const mrc_true_particle tau = truth->particles[place - 1];
    const mrc_vec3 direction = mrc_direction_about(mrc_vec4_momentum(tau.p), 1 - cosine, random);

    if (decays != 0) {
        const double probabilities[] = {allowed_branching(decays, to_electron),
                                        allowed_branching(decays, to_muon),
                                        allowed_branching(decays, to_pion)};
        const size_t decay = mrc_choose(random, probabilities, decay_count);
        if (decay == to_pion) {
            decay_to_pion(truth, place, direction);
        } else {
            decay_to_lepton(truth, place, decay == to_muon ? MRC_MUON : MRC_ELECTRON, direction,
                            random);
        }
    }
    return boost_from_rest(tau.p, tau.mass, mrc_vec4_make(1, direction));
}

bool mrc_give_taus_mass(mrc_hard *hard, const int *pdg, double m_tau)
{
    double mass_sum = 0;
    for (size_t i = 0; i < hard->count; i++) {
        hard->mass[i] = abs(pdg[i]) == MRC_TAU ? m_tau : hard->mass[i];
        mass_sum += abs(pdg[i]) == MRC_TAU ? m_tau : 0;
    }
    if (mass_sum == 0 || mass_sum * mass_sum >= hard->s) {
        return mass_sum == 0;
    }

    // Newton's method; the energy is convex in the scale, so it closes in from above.
    double scale = 1;
    double step = 1;
    while (step > 1e-9 * scale) {
        double excess = -sqrt(hard->s);
        double slope = 0;
        for (size_t i = 0; i < hard->count; i++) {
            const double energy = hypot(hard->mass[i], scale * hard->p[i].e);
            excess += energy;
            slope += scale * hard->p[i].e * hard->p[i].e / energy;
        }
        step = excess / slope;
        scale -= step;
    }
    for (size_t i = 0; i < hard->count; i++) {
        hard->p[i] = mrc_vec4_make(hypot(hard->mass[i], scale * hard->p[i].e),
                                   mrc_vec3_scale(scale, mrc_vec4_momentum(hard->p[i])));
    }
    return true;
}
