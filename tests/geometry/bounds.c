/* The variables are the extremes over the disc, and hold the truth between them. */
#include "harness/decays.h"
#include "harness/test.h"

#include <mrc/mrc.h>

static const double slack = 1e-6;

TEST(the_true_masses_lie_inside_the_bounds)
{
    uint64_t seed = 10;
    for (int i = 0; i < 20000; i++) {
        const true_decay truth = random_decay(&seed);
        const mrc_masses free = mrc_masses_from_event(truth.event, 0);
        EXPECT(free.m_rc_min <= truth.m_parent + slack && truth.m_parent <= free.m_rc_max + slack);
        EXPECT(truth.m_invisible_a <= free.m_lsp_max + slack);
        EXPECT(free.m_lsp_max <= mrc_event_m_recoil(truth.event).value / 2 + slack);

        const mrc_masses known = mrc_masses_from_event(truth.event, truth.m_invisible_a);
        EXPECT(known.m_rc_min <= truth.m_parent + slack);
        EXPECT(truth.m_parent <= known.m_ring_max + slack && known.m_ring_max <= known.m_rc_max);
    }
}

/* The masses come from the four-momenta, not from the formulas that the bounds use. */
static mrc_masses scan(const mrc_construction *steps)
{
    enum { radii = 100, angles = 24 };
    mrc_masses found = {.m_rc_min = INFINITY};
    for (int k = 0; k <= radii; k++) {
        for (int j = 0; j < angles; j++) {
            const mrc_decay decay =
                mrc_point_on_disc(steps->frame, steps->disc, 2 * M_PI * j / angles,
                                  steps->disc.oa * k / radii)
                    .lab;
            const double m_parent = sqrt(fmax(0, mrc_vec4_mass_squared(decay.parent_a)));
            found.m_rc_min = fmin(found.m_rc_min, m_parent);
            found.m_rc_max = fmax(found.m_rc_max, m_parent);
            found.m_ring_max = k == radii ? fmax(found.m_ring_max, m_parent) : 0;
            found.m_lsp_max = fmax(found.m_lsp_max, sqrt(mrc_vec4_mass_squared(decay.invisible_b)));
        }
    }
    return found;
}

TEST(a_scan_of_the_disc_reaches_the_bounds_and_never_passes_them)
{
    uint64_t seed = 11;
    for (int i = 0; i < 200; i++) {
        const true_decay truth = random_decay(&seed);
        const mrc_construction steps =
            mrc_construction_from_event(truth.event, (i % 2) * truth.m_invisible_a);
        const mrc_masses found = scan(&steps);
        EXPECT_NEAR(found.m_rc_min, steps.masses.m_rc_min, slack);
        EXPECT_NEAR(found.m_ring_max, steps.masses.m_ring_max, slack);
        EXPECT_NEAR(found.m_lsp_max, steps.masses.m_lsp_max, slack);
        EXPECT(found.m_rc_max <= steps.masses.m_rc_max + slack);
        EXPECT_NEAR(found.m_rc_max, steps.masses.m_rc_max, 0.01);
    }
}

TEST(the_prior_narrows_the_bounds)
{
    uint64_t seed = 12;
    for (int i = 0; i < 5000; i++) {
        const mrc_event event = random_decay(&seed).event;
        mrc_masses wider = mrc_masses_from_event(event, 0);
        for (int k = 1; k <= 4; k++) {
            const mrc_masses narrower = mrc_masses_from_event(event, wider.m_lsp_max * k / 4);
            EXPECT(narrower.m_rc_min > wider.m_rc_min && narrower.m_rc_max <= wider.m_rc_max);
            EXPECT(narrower.m_lsp_max == wider.m_lsp_max);
            wider = narrower;
        }
    }
}

static void expect_truth_among_solutions(const true_decay *truth, double prior_a, double prior_b)
{
    const mrc_construction steps =
        mrc_construction_from_event_unequal(truth->event, prior_a, prior_b);
    const mrc_solutions both = mrc_solutions_for_masses(
        steps.frame, steps.disc, truth->m_parent, fmin(truth->m_invisible_a, truth->m_invisible_b));
    double nearest = INFINITY;
    for (size_t k = 0; k < 2; k++) {
        const mrc_decay lab = both.point[k].lab;
        EXPECT_NEAR(both.point[k].m_rc, truth->m_parent, slack);
        nearest = fmin(nearest, test_distance4(lab.invisible_a, truth->invisible_a) +
                                    test_distance4(lab.invisible_b, truth->invisible_b));
    }
    EXPECT_NEAR(nearest, 0, 1e-4);
}

TEST(the_true_momenta_are_one_of_the_two_solutions)
{
    uint64_t seed = 13;
    for (int i = 0; i < 10000; i++) {
        const true_decay truth = random_decay(&seed);
        expect_truth_among_solutions(&truth, 0, 0);
    }
}

TEST(unequal_invisible_masses_keep_the_truth_on_the_rim)
{
    uint64_t seed = 14;
    for (int i = 0; i < 10000; i++) {
        const true_decay truth = random_unequal_decay(&seed);
        const mrc_masses masses =
            mrc_masses_from_event_unequal(truth.event, truth.m_invisible_a, truth.m_invisible_b);
        EXPECT(masses.m_rc_min <= truth.m_parent + slack);
        EXPECT(truth.m_parent <= masses.m_ring_max + slack);
        expect_truth_among_solutions(&truth, truth.m_invisible_a, truth.m_invisible_b);
    }
}

TEST(masses_have_solutions_exactly_inside_the_region)
{
    uint64_t seed = 15;
    for (int i = 0; i < 5000; i++) {
        const mrc_construction steps = mrc_construction_from_event(random_decay(&seed).event, 0);
        const double along = random_between(&seed, -0.99, 0.99);
        const mrc_mass_pair edge = mrc_region_edge(steps.disc, along);
        const mrc_mass_range slice = mrc_region_slice(steps.disc, edge.m_invisible);
        EXPECT_NEAR(edge.m_parent, along < 0 ? slice.m_parent_min : slice.m_parent_max, slack);

        const double m_parent = random_between(&seed, steps.masses.m_rc_min, steps.masses.m_rc_max);
        const mrc_status status =
            mrc_solutions_for_masses(steps.frame, steps.disc, m_parent, edge.m_invisible).status;
        EXPECT((status == MRC_OK) ==
               (m_parent > slice.m_parent_min && m_parent < slice.m_parent_max));
    }
}
