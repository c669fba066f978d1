/* A photon that takes the share y of a beam's energy leaves it at c = sin²(θ/2) with the density
 *
 *     [(1 − y c)² + (1 − y + y c)² − 2 (1 − y) c₀/(c + c₀)] / (c + c₀),     c₀ = m_e²/s.
 *
 * The two beams together then give the first order in α for e⁺e⁻ annihilation. */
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

void mrc_add_beam_photons(mrc_truth *truth, double sqrt_s, const double lost[2], mrc_random *random)
{
    double angles[2];
    for (size_t beam = 0; beam < 2; beam++) {
        angles[beam] = draw_angle(lost[beam], sqrt_s, random);
    }
    // The photon at the wider angle is the later one, and so the nearer to the collision.
    const size_t later = angles[0] > angles[1] ? 0 : 1, earlier = 1 - later;
    if (lost[later] > mrc_softest_beam_photon) {
        add_photon(truth, sqrt_s * sqrt(1 - lost[earlier]), later, lost[later], angles[later],
                   random);
    }
    if (lost[earlier] > mrc_softest_beam_photon) {
        add_photon(truth, sqrt_s, earlier, lost[earlier], angles[earlier], random);
    }
}
