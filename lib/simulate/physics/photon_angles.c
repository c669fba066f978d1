/* A photon that takes the share y of a beam's energy leaves it at c = sin²(θ/2) with the density
 *
 *     [(1 − y c)² + (1 − y + y c)² − 2 (1 − y) c₀/(c + c₀)] / (c + c₀),     c₀ = m_e²/s.
 *
 * The two beams together then give the first order in α for e⁺e⁻ annihilation.
 *
 * The losses l = −ln(1 − y) of a beam's photons add up. Soft ones come independently, at the rate
 * b dl/l. Given their sum, they are then the pieces of a stick from which one is broken after
 * another, each time leaving the share u^(1/b) for a uniform u. */
#include "simulate/physics/photon_angles.h"

#include "geometry/arithmetic.h"
#include "geometry/boost.h"
#include "simulate/physics/model.h"
#include "simulate/sampling/two_body.h"

static double draw_angle(double y, double sqrt_s, mrc_random *random)
{
    const double c0 = pow(mrc_m_electron / sqrt_s, 2);
    for (;;) {
        const double c = c0 * expm1(mrc_uniform(random) * log1p(1 / c0));
        const double density =
            pow(1 - y * c, 2) + pow(1 - y + y * c, 2) - 2 * (1 - y) * c0 / (c + c0);
        if (2 * mrc_uniform(random) < density) {
            return fmin(c, 1);
        }
    }
}

/* By the least rotation that takes the unit vector `from` to `to`: two reflections. */
static mrc_vec4 rotated(mrc_vec4 p, mrc_vec3 from, mrc_vec3 to)
{
    const mrc_vec3 between = mrc_vec3_add(from, to);
    const mrc_vec3 mirrors[] = {mrc_vec3_dot(between, between) > 1e-20 ? unit_vector(between)
                                                                       : any_perpendicular(from),
                                to};
    mrc_vec3 v = mrc_vec4_momentum(p);
    for (size_t i = 0; i < 2; i++) {
        v = mrc_vec3_sub(v, mrc_vec3_scale(2 * mrc_vec3_dot(v, mirrors[i]), mirrors[i]));
    }
    return mrc_vec4_make(p.e, v);
}

/* From the rest frame of all in `truth` to that of it and the photon, whose mass is `whole`. The
 * beam that does not radiate keeps its direction in both. */
static void add_photon(mrc_truth *truth, double whole, size_t beam, double y, double c,
                       mrc_random *random)
{
    const mrc_vec3 own = {0, 0, beam == 0 ? 1 : -1}, other = mrc_vec3_scale(-1, own);
    const double energy = y * whole / 2, mass = whole * sqrt(1 - y);
    const mrc_vec4 photon =
        mrc_vec4_make(energy, mrc_vec3_scale(energy, mrc_direction_about(own, 2 * c, random)));
    const mrc_vec4 rest = mrc_vec4_sub((mrc_vec4){whole, 0, 0, 0}, photon);
    const mrc_vec3 seen =
        unit_vector(mrc_vec4_momentum(boost_to_rest(rest, mass, mrc_vec4_make(1, other))));
    for (size_t i = 0; i < truth->count; i++) {
        truth->particles[i].p =
            boost_from_rest(rest, mass, rotated(truth->particles[i].p, other, seen));
    }
    mrc_truth_add(truth, MRC_FROM_BEAMS, MRC_PHOTON, photon, 0);
}

typedef struct emission {
    size_t beam;
    double loss, angle; /* l and c. */
} emission;

/* From wide angles to narrow. */
typedef struct emissions {
    emission all[mrc_most_beam_photons];
    size_t count;
} emissions;

static void insert(emissions *list, emission added)
{
    size_t place = list->count++;
    for (; place > 0 && list->all[place - 1].angle < added.angle; place--) {
        list->all[place] = list->all[place - 1];
    }
    list->all[place] = added;
}

static void share_out(emissions *list, size_t beam, double lost, double exponent, double sqrt_s,
                      mrc_random *random)
{
    // Softer photons stay with a harder one.
    const double least_rest = 1e-4;
    double left = -log1p(-lost);
    for (size_t room = mrc_most_beam_photons / 2; left > mrc_softest_beam_photon; room--) {
        double rest =
            room > 1 && left > least_rest ? left * pow(mrc_uniform(random), 1 / exponent) : 0;
        rest = rest > least_rest ? rest : 0;
        const double loss = left - rest;
        if (loss > mrc_softest_beam_photon) {
            insert(list, (emission){beam, loss, draw_angle(-expm1(-loss), sqrt_s, random)});
        }
        left = rest;
    }
}

void mrc_add_beam_photons(mrc_truth *truth, double sqrt_s, const double lost[2], double exponent,
                          mrc_random *random)
{
    emissions list = {.count = 0};
    for (size_t beam = 0; beam < 2; beam++) {
        share_out(&list, beam, lost[beam], exponent, sqrt_s, random);
    }
    // A photon at a wider angle is a later one, and so nearer to the collision.
    for (size_t i = 0; i < list.count; i++) {
        double earlier = 0;
        for (size_t k = i + 1; k < list.count; k++) {
            earlier += list.all[k].loss;
        }
        const emission *next = &list.all[i];
        add_photon(truth, sqrt_s * exp(-earlier / 2), next->beam, -expm1(-next->loss), next->angle,
                   random);
    }
}
