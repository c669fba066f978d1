#include "checks/decays.h"

typedef struct known_event {
    mrc_disc disc;
    double m_parent, m_invisible;
    mrc_solutions both;
} known_event;

static known_event draw_case(uint64_t round)
{
    const double m_parent = 80 + (double)round / 2, m_invisible = rint(uniform(10, 60));
    const mrc_construction steps =
        mrc_construction_from_event(any_event(240, m_parent, m_invisible), 0);
    const mrc_disc disc = steps.disc;
    given("disc: .half_energy = %g, .pc = %.6g, .oc = %.6g, .m_lsp_max = %.6g", disc.half_energy,
          disc.pc, disc.oc, disc.m_lsp_max);
    return (known_event){disc, m_parent, m_invisible,
                         mrc_solutions_for_masses(steps.frame, disc, m_parent, m_invisible)};
}

static void try_radius_for(uint64_t round)
{
    const known_event known = draw_case(round);
    given("m_invisible = %g", known.m_invisible);
    expect(radius_for(known.disc, known.m_invisible), known.both.point[0].r, 1e-6);
    diagnose(known.disc.m_lsp_max - known.m_invisible, "It is the squares that subtract.");
    diagnose(known.disc.oa, "That is the radius of the rim, where the invisible is massless.");
}

static void try_angle_for(uint64_t round)
{
    const known_event known = draw_case(round);
    given("m_parent = %g, m_invisible = %g", known.m_parent, known.m_invisible);
    const double phi = known.both.point[0].phi;
    expect(angle_for(known.disc, known.m_parent, known.m_invisible), phi, 1e-6);
    diagnose(phi * 180 / M_PI, "That is in degrees. Return radians.");
    diagnose(M_PI - phi, "That angle is counted from A. It should be 0 towards B, so check the "
                         "sign of the cosine.");
    diagnose(cos(phi), "That is the cosine. acos() gives the angle.");
}

static void try_angle_between_solutions(uint64_t round)
{
    const known_event known = draw_case(round);
    given("m_parent = %g, m_invisible = %g", known.m_parent, known.m_invisible);
    const mrc_vec3 one = mrc_vec4_momentum(known.both.point[0].pair_frame.parent_a);
    const mrc_vec3 other = mrc_vec4_momentum(known.both.point[1].pair_frame.parent_a);
    const double angle = acos(mrc_vec3_dot(one, other) / mrc_vec3_dot(one, one));
    expect(angle_between_solutions(known.disc, known.m_parent, known.m_invisible), angle, 1e-6);
    diagnose(2 * known.both.point[0].phi,
             "That is the angle between the two places of I as seen from O. The parent's momentum "
             "starts at P.");
    diagnose(angle / 2, "That is half of it: the angle from one solution to the mirror plane.");
}

const exercise exercises[] = {
    {try_radius_for, 40,
     "The invisible has the mass disc.m_lsp_max at the centre. At the radius r, its squared mass "
     "is less by r^2."},
    {try_angle_for, 40,
     "The invisible's mass fixes r. Then the angle is the only unknown in the lesson's formula for "
     "the parent's squared mass: solve that for its cosine."},
    {try_angle_between_solutions, 40,
     "P and the two places of I make a triangle with two equal sides, each as long as the parent's "
     "momentum. Its base joins the points at plus and minus phi on the circle of radius r."},
};
