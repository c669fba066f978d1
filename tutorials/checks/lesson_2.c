#include "checks/decays.h"

static void try_pair_energy(uint64_t round)
{
    const double energy = 200 + (double)round;
    const mrc_event at_rest = any_event(energy, 90, 30);
    const double momentum = uniform(20, 100);
    const mrc_vec4 pair =
        mrc_vec4_make(hypot(energy, momentum), mrc_vec3_scale(momentum, any_direction()));
    const mrc_event event = {carried_by(pair, at_rest.visible_a),
                             carried_by(pair, at_rest.visible_b),
                             carried_by(pair, at_rest.missing)};
    given_event("event", event);
    expect(pair_energy(event), energy, 1e-6);
    diagnose(pair.e, "That is the pair's energy in this frame, in which it moves. In its own frame "
                     "it has no momentum, so its energy there is its invariant mass.");
    diagnose(energy / 2, "That is h, the energy of one parent.");
}

static void try_foot_of_p(uint64_t round)
{
    const mrc_construction steps =
        mrc_construction_from_event(any_event(240, 80 + (double)round / 2, 30), 0);
    const mrc_vec3 p = steps.triangles.p, normal = steps.plane.normal;
    given("triangles.p = {%.6g, %.6g, %.6g}", p.x, p.y, p.z);
    given("plane.normal = {%.6g, %.6g, %.6g}", normal.x, normal.y, normal.z);
    given("plane.offset = %.6g", steps.plane.offset);
    expect_vec3(foot_of_p(steps.triangles, steps.plane), steps.disc.c, 1e-6);
}

static void try_heaviest_parent(uint64_t round)
{
    // C is inside the disc and outside it in turn.
    mrc_disc disc;
    do {
        disc = disc_of(any_event(240, uniform(60, 110), uniform(0, 30)));
    } while ((disc.oc > disc.oa) != (round % 2 == 1));
    const mrc_masses masses = mrc_masses_from_disc(disc);
    given("h = %g, pc = %.6g, oc = %.6g, oa = %.6g", disc.half_energy, disc.pc, disc.oc, disc.oa);
    expect(heaviest_parent(disc.half_energy, disc.pc, disc.oc, disc.oa), masses.m_rc_max, 1e-6);
    diagnose(masses.m_ring_max, "That is the mass at B. But here OC is less than OA, so C is on "
                                "the disc, and I can come nearer to it than B is.");
    diagnose(sqrt(disc.half_energy * disc.half_energy - disc.pc * disc.pc),
             "That is the mass at C. But here OC is more than OA, so C is outside the disc, and I "
             "cannot get there.");
    diagnose(masses.m_rc_min, "That is the mass at A, where the parent is lightest.");
}

const exercise exercises[] = {
    {try_pair_energy, 40,
     "The pair is V_a, V_b and the two invisibles together. Which number made from its "
     "four-momentum is the same in every frame, and equals its energy at rest?"},
    {try_foot_of_p, 40,
     "C is P plus some multiple of the normal. Choose that multiple so that C is in the plane: the "
     "dot product of C with the normal must be the offset, sign and all."},
    {try_heaviest_parent, 40,
     "The parent's squared mass is h^2 - PC^2 - CI^2. How small can CI be if C is on the disc, and "
     "how small if it is not?"},
};
