/* Each lepton radiates in the rest frame of itself and its partners, which are the rest of its
 * decay and take the recoil. A photon takes the share x of the greatest energy E that it can have,
 * and v = p·k / (M E x) grows with its angle θ to the lepton. It comes with the density
 *
 *     (α/2π) (dx/x) (dv/(v + v₀)) [x_ℓ² + x_r² − 2(1 − x) v₀/(v + v₀)] F,    v₀ = m²/(2ME(1 − x)).
 *
 * x_ℓ = 1 − x + xv and x_r = 1 − xv are what the lepton and the partners keep of their energies. F
 * is 1 if the partner is the opposite lepton. A charged parent's own radiation interferes, and then
 * F falls to 0 as θ goes to 180°. That is the first order in α for Z → ℓℓγ and W → ℓνγ, and has the
 * right soft and collinear limits for any decay. Photons are emitted in turn, from wide angles to
 * narrow, so their number is Poisson's and the soft and collinear logarithms are summed. */
#include "simulate/physics/final_radiation.h"

#include "geometry/arithmetic.h"
#include "geometry/boost.h"
#include "simulate/physics/model.h"
#include "simulate/sampling/two_body.h"

/* Softer photons stay with the lepton. Outside a dressing cone they would carry under 0.1 MeV. */
static const double softest_share = 1e-4;

/* Room is left for the beams' photons. */
enum { most_particles = mrc_most_true_particles - mrc_most_beam_photons, most_partners = 4 };

typedef struct emitter {
    mrc_truth *truth;
    size_t lepton, partners[most_partners], partner_count;
    double mass;
    bool is_neutral; /* Together with its partners. */
} emitter;

static bool is_charged_lepton(int pdg)
{
    return abs(pdg) == MRC_ELECTRON || abs(pdg) == MRC_MUON || abs(pdg) == MRC_TAU;
}

static bool descends_from(const mrc_truth *truth, size_t index, size_t ancestor)
{
    int place = truth->particles[index].mother;
    while (place > (int)ancestor + 1) {
        place = truth->particles[place - 1].mother;
    }
    return place == (int)ancestor + 1;
}

/* Its decay goes with it. */
static void move(mrc_truth *truth, size_t index, mrc_vec4 to)
{
    mrc_true_particle *moved = &truth->particles[index];
    for (size_t i = index + 1; moved->has_decayed && i < truth->count; i++) {
        if (descends_from(truth, i, index)) {
            mrc_vec4 *p = &truth->particles[i].p;
            *p = boost_from_rest(to, moved->mass, boost_to_rest(moved->p, moved->mass, *p));
        }
    }
    moved->p = to;
}

/* A lepton without a parent takes the nearest one that a photon, a Z or a W could have made with
 * it. */
static void find_partners(emitter *source)
{
    const mrc_true_particle *all = source->truth->particles, *lepton = &all[source->lepton];
    const int own_neutrino = lepton->pdg > 0 ? -lepton->pdg - 1 : -lepton->pdg + 1;
    double nearest = INFINITY;
    for (size_t i = 0; i < source->truth->count && source->partner_count < most_partners; i++) {
        if (i == source->lepton || all[i].mother != lepton->mother || all[i].pdg == MRC_PHOTON) {
            continue;
        }
        if (lepton->mother != MRC_FROM_BEAMS) {
            source->partners[source->partner_count++] = i;
        } else if ((all[i].pdg == -lepton->pdg || all[i].pdg == own_neutrino) &&
                   mrc_dot(all[i].p, lepton->p) < nearest) {
            nearest = mrc_dot(all[i].p, lepton->p);
            source->partners[0] = i;
            source->partner_count = 1;
        }
    }
    source->is_neutral = source->partner_count == 1 && all[source->partners[0]].pdg == -lepton->pdg;
}

/* The lepton and its partners together. */
typedef struct dipole {
    mrc_vec4 whole, rest;
    double mass, rest_mass;
    double reach; /* The greatest energy that a photon can have in its frame. */
} dipole;

static dipole dipole_of(const emitter *source)
{
    const mrc_true_particle *all = source->truth->particles;
    dipole both = {.mass = 0};
    for (size_t i = 0; i < source->partner_count; i++) {
        both.rest = mrc_vec4_add(both.rest, all[source->partners[i]].p);
    }
    both.whole = mrc_vec4_add(both.rest, all[source->lepton].p);
    both.mass = root_or_zero(mrc_vec4_mass_squared(both.whole));
    both.rest_mass = source->partner_count == 1 ? all[source->partners[0]].mass
                                                : root_or_zero(mrc_vec4_mass_squared(both.rest));
    both.reach = difference_of_squares(both.mass, both.rest_mass + source->mass) / (2 * both.mass);
    return both;
}

static void move_partners(const emitter *source, const dipole *both, mrc_vec4 to)
{
    if (source->partner_count == 1) {
        move(source->truth, source->partners[0], to);
        return;
    }
    for (size_t i = 0; i < source->partner_count; i++) {
        const mrc_vec4 p = source->truth->particles[source->partners[i]].p;
        move(source->truth, source->partners[i],
             boost_from_rest(to, both->rest_mass, boost_to_rest(both->rest, both->rest_mass, p)));
    }
}

/* Puts the lepton on its mass shell beside a photon of this energy and c = sin²(θ/2), which is none
 * at 0. The partners keep their direction. Nothing happens if there is no room. */
static void split(const emitter *source, const dipole *both, double energy, double c,
                  mrc_random *random)
{
    const double m = source->mass, cosine = 1 - 2 * c, sine = 2 * sqrt(c * (1 - c));
    // The partners' mass requires E (M − k) + p k cos θ = a.
    const double a =
        (difference_of_squares(both->mass, both->rest_mass) + m * m) / 2 - both->mass * energy;
    const double along = both->mass - energy, across = energy * cosine;
    const double scale = difference_of_squares(along, across);
    const double p = (along * sqrt(a * a - m * m * scale) - a * across) / scale;
    if (!(p > 0 && a > m * along) ||
        (source->partner_count > 1 && !(both->rest_mass > 1e-4 * both->mass))) {
        return;
    }
    mrc_truth *truth = source->truth;
    mrc_true_particle *lepton = &truth->particles[source->lepton];
    const mrc_vec3 axis =
        unit_vector(mrc_vec4_momentum(boost_to_rest(both->whole, both->mass, lepton->p)));
    const double total = hypot(p + across, energy * sine);
    const mrc_vec3 aside = mrc_direction_about(axis, 1, random);
    const mrc_vec3 k = mrc_vec3_add(mrc_vec3_scale(energy * (energy + p * cosine) / total, axis),
                                    mrc_vec3_scale(energy * p * sine / total, aside));
    const mrc_vec4 photon = boost_from_rest(both->whole, both->mass, mrc_vec4_make(energy, k));
    const mrc_vec4 after =
        boost_from_rest(both->whole, both->mass,
                        mrc_vec4_make(hypot(m, p), mrc_vec3_sub(mrc_vec3_scale(total, axis), k)));
    move_partners(source, both, mrc_vec4_sub(mrc_vec4_sub(both->whole, after), photon));
    move(truth, source->lepton, after);
    lepton->mass = m;
    if (energy > 0) {
        mrc_truth_add(truth, lepton->mother, MRC_PHOTON, photon, 0);
    }
}

/* sin²(θ/2), which is above 1 for a photon that cannot be. */
static double angle_of(const dipole *both, double x, double v)
{
    return both->mass / (2 * both->reach) * v / (1 - x + x * v);
}

/* The density above, over (α/π) (dx/x) (dv/(v + least_v0)). */
static double probability_of(const emitter *source, const dipole *both, double x, double v,
                             double least_v0)
{
    const double c = angle_of(both, x, v);
    const double v0 =
        fmax(pow(source->mass, 2) / (2 * both->mass * both->reach * (1 - x)), least_v0);
    const double splitting =
        pow(1 - x + x * v, 2) + pow(1 - x * v, 2) - 2 * (1 - x) * v0 / (v + v0);
    const double interference = source->is_neutral ? 1 : (1 - c) * (1 - x + x * v) / (1 - x);
    return c < 1 ? splitting / 2 * interference * (v + least_v0) / (v + v0) : 0;
}

static void radiate(const emitter *source, mrc_random *random)
{
    dipole both = dipole_of(source);
    const double least_v0 = pow(source->mass, 2) / (2 * both.mass * both.reach);
    const double rate = -mrc_alpha_of_real_photons / M_PI * log(softest_share);
    for (double width = 1 + least_v0; source->truth->count < most_particles && both.reach > 0;) {
        width *= pow(mrc_uniform(random), 1 / rate);
        if (!(width > least_v0)) {
            return;
        }
        const double x = pow(softest_share, mrc_uniform(random)), v = width - least_v0;
        if (mrc_uniform(random) < probability_of(source, &both, x, v, least_v0)) {
            split(source, &both, x * both.reach, angle_of(&both, x, v), random);
            both = dipole_of(source);
        }
    }
}

static emitter emitter_at(mrc_truth *truth, size_t index)
{
    const mrc_true_particle *lepton = &truth->particles[index];
    emitter source = {truth, index, .mass = lepton->mass};
    if (is_charged_lepton(lepton->pdg)) {
        if (source.mass == 0) {
            source.mass = abs(lepton->pdg) == MRC_MUON ? mrc_m_muon : mrc_m_electron;
        }
        find_partners(&source);
    }
    return source;
}

void mrc_radiate_from_leptons(mrc_truth *truth, mrc_random *random)
{
    const size_t count = truth->count;
    for (size_t i = 0; i < count; i++) {
        const emitter source = emitter_at(truth, i);
        if (source.partner_count > 0 && truth->particles[i].mass == 0) {
            const dipole both = dipole_of(&source);
            split(&source, &both, 0, 0, random);
        }
    }
    for (size_t i = 0; i < count; i++) {
        const emitter source = emitter_at(truth, i);
        if (source.partner_count > 0 && truth->particles[i].mass > 0) {
            radiate(&source, random);
        }
    }
}
