#include "checks/decays.h"

/* The right count, and what three mistakes would give. */
typedef struct tally {
    double allowing, with_prior, in_box, weight;
} tally;

static tally count_allowing(weighted_events sample, double m_parent, double m_invisible)
{
    tally found = {0};
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_construction steps = mrc_construction_from_event(sample.events[i], 0);
        const mrc_masses plain = steps.masses;
        const mrc_masses prior = mrc_masses_from_event(sample.events[i], m_invisible);
        if (mrc_solutions_for_masses(steps.frame, steps.disc, m_parent, m_invisible).status ==
            MRC_OK) {
            found.allowing++;
            found.weight += sample.weights[i];
        }
        found.with_prior += m_parent >= prior.m_rc_min && m_parent <= prior.m_rc_max ? 1 : 0;
        found.in_box += m_parent >= plain.m_rc_min && m_parent <= plain.m_rc_max &&
                                m_invisible <= plain.m_lsp_max
                            ? 1
                            : 0;
    }
    return found;
}

static void try_events_allowing(uint64_t round)
{
    weighted_events sample;
    double m_parent, m_invisible;
    tally found;
    // A count can tell which mistake it came from only if they all differ.
    do {
        sample = any_sample(100, 40, round < 20 ? 6 : 400);
        m_parent = rint(uniform(85, 110));
        m_invisible = rint(uniform(35, 55));
        found = count_allowing(sample, m_parent, m_invisible);
    } while (!(0 < found.allowing && found.allowing < found.with_prior &&
               found.with_prior < found.in_box));

    given("m_parent = %g, m_invisible = %g", m_parent, m_invisible);
    given("sample: %zu events", sample.count);
    for (size_t i = 0; sample.count < 10 && i < sample.count; i++) {
        const mrc_masses m = mrc_masses_from_event(sample.events[i], m_invisible);
        given(
            m.status == MRC_OK
                ? "  m_LSP^max %.2f; with this prior m_RC^min %.2f, ring bound %.2f, m_RC^max %.2f"
                : "  m_LSP^max %.2f",
            m.m_lsp_max, m.m_rc_min, m.m_ring_max, m.m_rc_max);
    }
    expect(events_allowing(sample, m_parent, m_invisible), found.allowing, 0);
    diagnose(found.with_prior,
             "That lets the invisible be heavier than m_invisible, as a prior does. "
             "Here its mass is exact, so the upper bound is the ring bound.");
    diagnose(found.in_box, "That tests each mass by itself. But the parent's range depends on the "
                           "invisible's mass, so find it for this m_invisible.");
    diagnose(found.weight, "That adds up the weights. Just count the events.");
}

static void try_pseudomass(uint64_t round)
{
    // A parent of this mass whose invisible does fly along V.
    const double mass = 1.5 + 0.05 * (double)round, h = rint(uniform(5, 12));
    const double momentum = sqrt(h * h - mass * mass);
    const double invisible = uniform(0.2, 0.7) * momentum;
    const mrc_vec4 visible =
        mrc_vec4_make(h - invisible, mrc_vec3_scale(momentum - invisible, any_direction()));
    given_vec4("visible", visible);
    given("h = %g", h);
    expect(pseudomass(visible, h), mass, 1e-6);
    diagnose(sqrt(mrc_vec4_mass_squared(visible)), "That is the mass of V alone.");
    diagnose(0, "V has a mass here, so its momentum is less than its energy.");
}

/* What all the events allow for the parent at this mass of the invisible; it may be empty. */
static mrc_mass_range overlap(weighted_events sample, double m_invisible)
{
    mrc_mass_range shared = {MRC_OK, 0, INFINITY};
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_mass_range range = mrc_region_slice(disc_of(sample.events[i]), m_invisible);
        shared.m_parent_min = fmax(shared.m_parent_min, range.m_parent_min);
        shared.m_parent_max = fmin(shared.m_parent_max, range.m_parent_max);
    }
    return shared;
}

static void try_parent_mass_of(uint64_t round)
{
    // With many events, the edges of lesson 4 end at the tip too. So we take a few, for which
    // they do not.
    const double m_parent = 90 + 0.5 * (double)round, m_invisible = rint(uniform(25, 55));
    weighted_events sample;
    mrc_mass_range tip;
    double least_lsp_max, least_rc_max, height;
    do {
        sample = any_sample(m_parent, m_invisible, 12);
        least_lsp_max = least_rc_max = INFINITY;
        for (size_t i = 0; i < sample.count; i++) {
            const mrc_masses masses = mrc_masses_from_event(sample.events[i], 0);
            least_lsp_max = fmin(least_lsp_max, masses.m_lsp_max);
            least_rc_max = fmin(least_rc_max, masses.m_rc_max);
        }
        height = m_invisible;
        for (double step = least_lsp_max - height; (step /= 2) > 1e-5;) {
            tip = overlap(sample, height + step);
            height += tip.m_parent_min <= tip.m_parent_max ? step : 0;
        }
        tip = overlap(sample, height);
    } while (least_lsp_max < height + 1 || least_rc_max < tip.m_parent_max + 0.3);

    given("sample: %zu events, made with m_P = %g and m_I = %g", sample.count, m_parent,
          m_invisible);
    for (int below = 4; below >= 0; below -= 2) {
        const mrc_mass_range range = overlap(sample, floor(height) - below);
        given("(at m_I = %g, all of them allow m_P from %.2f to %.2f)", floor(height) - below,
              range.m_parent_min, range.m_parent_max);
    }
    expect(parent_mass_of(sample), tip.m_parent_max, 0.05);
    diagnose(least_rc_max, "That is the least m_RC^max, which looks at one mass alone. The pairs "
                           "of masses that all events allow together end before it.");
    const mrc_mass_range beyond = overlap(sample, least_lsp_max);
    diagnose((beyond.m_parent_min + beyond.m_parent_max) / 2,
             "That goes up to the least m_LSP^max. The events' ranges for the parent have stopped "
             "overlapping at a lighter invisible than that.");
}

const exercise exercises[] = {
    {try_events_allowing, 40,
     "At an exact mass of the invisible, an event allows parents from m_RC^min to the ring bound, "
     "both taken with that mass as the prior. Above its m_LSP^max it allows none."},
    {try_pseudomass, 40,
     "The invisible has the energy that V leaves of h and, being massless, as much momentum. Along "
     "one line, the two momenta simply add."},
    {try_parent_mass_of, 20,
     "For one m_I, find the range of m_P that every event allows. It narrows as m_I rises. Raise "
     "m_I in steps of 0.01 GeV, and return m_P from the last range that was not empty."},
};
