#include "checks/decays.h"

static const mrc_event by_hand = {{30, 30, 0, 0}, {40, 0, 40, 0}, {170, -30, -40, 0}};

static void try_missing_momentum(uint64_t round)
{
    // The first case is the lesson's own event.
    const mrc_event event = round == 0 ? by_hand : any_event(240, 100, 30);
    given_vec4("a", event.visible_a);
    given_vec4("b", event.visible_b);
    const mrc_vec4 missing = event.missing;
    expect(missing_momentum(event.visible_a, event.visible_b),
           mrc_vec3_length(mrc_vec4_momentum(missing)), 1e-6);
    diagnose(event.visible_a.e + event.visible_b.e,
             "That is the sum of the two lengths. Momenta are vectors: add them first, component "
             "by component, and take the length afterwards.");
    diagnose(hypot(missing.px, missing.py), "That leaves out pz. All three components count.");
}

static void try_heaviest_invisible(uint64_t round)
{
    const double sqrt_s = round == 0 ? 240 : rint(uniform(210, 500));
    const mrc_event event = round == 0 ? by_hand : any_event(sqrt_s, 100, 30);
    given_vec4("a", event.visible_a);
    given_vec4("b", event.visible_b);
    given("sqrt_s = %g", sqrt_s);
    const double right = mrc_masses_from_event(event, 0).m_lsp_max;
    expect(heaviest_invisible(event.visible_a, event.visible_b, sqrt_s), right, 1e-6);
    diagnose(right * right, "That is the square of the mass.");
    diagnose(sqrt(mrc_vec4_mass_squared(event.missing)) / 2,
             "That is half the mass of p_miss, which is a weaker bound. Use the two invisibles' "
             "separate energies too.");
}

static void try_room_for_parent(uint64_t round)
{
    const double m_parent = 80 + (double)round / 2;
    const mrc_event one = any_event(240, m_parent, 30), other = any_event(240, m_parent, 30);
    const mrc_masses a = mrc_masses_from_event(one, 0), b = mrc_masses_from_event(other, 0);
    given_event("one", one);
    given_event("other", other);
    given("(alone, they allow %.6g to %.6g and %.6g to %.6g GeV)", a.m_rc_min, a.m_rc_max,
          b.m_rc_min, b.m_rc_max);
    expect(room_for_parent(one, other), fmin(a.m_rc_max, b.m_rc_max) - fmax(a.m_rc_min, b.m_rc_min),
           1e-6);
    diagnose(fmax(a.m_rc_max, b.m_rc_max) - fmin(a.m_rc_min, b.m_rc_min),
             "That is what either event allows. The true mass must suit both.");
    diagnose(fmin(a.m_rc_max - a.m_rc_min, b.m_rc_max - b.m_rc_min),
             "That is the narrower of the two ranges, but the other one cuts a piece off it.");
}

const exercise exercises[] = {
    {try_missing_momentum, 40,
     "The beams bring no momentum, so the invisibles carry the opposite of what a and b carry "
     "together. The fields are e, px, py and pz."},
    {try_heaviest_invisible, 40,
     "Follow the lesson's event: each parent has half of sqrt_s, which gives the invisibles' "
     "energies and then x. The mass is greatest when r is 0."},
    {try_room_for_parent, 40,
     "mrc_masses_from_event() gives each event's m_rc_min and m_rc_max. Draw the two ranges on one "
     "line: where does their overlap start, and where does it end?"},
};
