/* Events at the borders have an answer, and those beyond them a status. */
#include "harness/decays.h"
#include "harness/test.h"

#include <mrc/mrc.h>

static mrc_event at_240(mrc_vec4 a, mrc_vec4 b)
{
    return mrc_event_from_beams(mrc_beams_symmetric(240), a, b, (mrc_vec4){0});
}

static const struct {
    mrc_vec4 a, b;
    mrc_status status;
} failures[] = {
    {{NAN, 0, 0, 0}, {40, 0, 40, 0}, MRC_NOT_FINITE},
    {{30, 30, 0, 0}, {40, 0, INFINITY, 0}, MRC_NOT_FINITE},
    {{1e200, 0, 0, 0}, {40, 0, 40, 0}, MRC_NOT_FINITE},
    {{-30, 0, 0, 0}, {40, 0, 40, 0}, MRC_UNPHYSICAL_VISIBLE},
    {{30, 45, 0, 0}, {40, 0, 40, 0}, MRC_UNPHYSICAL_VISIBLE},
    {{130, 130, 0, 0}, {40, 0, 40, 0}, MRC_NEGATIVE_INVISIBLE_ENERGY},
    {{100, 100, 0, 0}, {100, 0, 100, 0}, MRC_SPACELIKE_MISSING},
    {{100, 10, 0, 0}, {20, 0, 20, 0}, MRC_SPHERES_DO_NOT_MEET},
    {{50, 30, 0, 0}, {30, -30, 0, 0}, MRC_SPHERES_DO_NOT_MEET},
};

TEST_EACH(a_failure_is_named_and_passed_on, MRC_COUNT(failures))
{
    const mrc_status status = failures[row].status;
    const mrc_construction steps =
        mrc_construction_from_event(at_240(failures[row].a, failures[row].b), 0);
    ck_assert_str_eq(mrc_status_name(steps.masses.status), mrc_status_name(status));
    EXPECT(isnan(steps.masses.m_rc_min) && isnan(steps.masses.m_lsp_max));
    EXPECT(mrc_point_on_disc(steps.frame, steps.disc, 0, 0).status == status);
    EXPECT(mrc_solutions_for_masses(steps.frame, steps.disc, 80, 0).status == status);
    EXPECT(mrc_region_edge(steps.disc, 0).status == status);
    EXPECT(mrc_region_slice(steps.disc, 0).status == status);
}

TEST(a_pair_without_mass_has_no_rest_frame)
{
    const mrc_vec4 light = {1, 0, 0, 1};
    EXPECT(mrc_frame_from_event((mrc_event){light, light, light}).status == MRC_NO_REST_FRAME);
    EXPECT(mrc_frame_from_event((mrc_event){0}).status == MRC_NO_REST_FRAME);
}

TEST(no_missing_momentum_gives_a_ball)
{
    const mrc_construction steps =
        mrc_construction_from_event(at_240((mrc_vec4){50, 0, 50, 0}, (mrc_vec4){50, 0, -50, 0}), 0);
    EXPECT(steps.disc.is_ball);
    EXPECT_NEAR(steps.disc.pc, 0, 1e-12);
    EXPECT_NEAR(steps.disc.oc, 50, 1e-12);
    EXPECT_NEAR(steps.masses.m_lsp_max, 70, 1e-12);
    EXPECT_NEAR(steps.masses.m_rc_max, 120, 1e-12);
    EXPECT(mrc_solutions_for_masses(steps.frame, steps.disc, 100, 0).is_circle);
}

TEST(parallel_visibles_have_masses_that_do_not_depend_on_phi)
{
    const mrc_construction steps =
        mrc_construction_from_event(at_240((mrc_vec4){30, 0, 0, 30}, (mrc_vec4){40, 0, 0, 40}), 0);
    EXPECT_NEAR(steps.disc.oc, 0, 0);
    EXPECT_NEAR(mrc_point_on_disc(steps.frame, steps.disc, 1, steps.disc.oa).m_rc,
                steps.masses.m_rc_min, 1e-12);
    EXPECT(mrc_solutions_for_masses(steps.frame, steps.disc, steps.masses.m_rc_min, 0).is_circle);
}

TEST(rounding_loses_no_event_with_parallel_or_opposite_visibles)
{
    uint64_t seed = 4;
    for (int i = 0; i < 20000; i++) {
        const mrc_vec3 n = random_direction(&seed);
        const double a = random_between(&seed, 1, 59);
        const double b = random_between(&seed, 1, 59);
        const bool opposite = i % 2 == 0;
        const mrc_masses masses =
            mrc_masses_from_event(at_240(mrc_vec4_make(a, mrc_vec3_scale(a, n)),
                                         mrc_vec4_make(b, mrc_vec3_scale(opposite ? -b : b, n))),
                                  0);
        EXPECT(masses.status == MRC_OK);
        EXPECT(opposite ? masses.m_rc_max < 1e-2 : masses.m_rc_max > 1);
    }
}

TEST(a_prior_too_heavy_leaves_m_lsp_max)
{
    const mrc_masses masses = mrc_masses_from_event(by_hand, 80);
    EXPECT(masses.status == MRC_PRIOR_TOO_HEAVY && isnan(masses.m_rc_max));
    EXPECT_NEAR(masses.m_lsp_max, sqrt(6336), 1e-12);

    const mrc_masses at_limit = mrc_masses_from_event(by_hand, masses.m_lsp_max);
    EXPECT_NEAR(at_limit.m_rc_min, at_limit.m_rc_max, 0);
}

TEST(arguments_out_of_range_are_named)
{
    const mrc_construction steps = mrc_construction_from_event(by_hand, 0);
    const double bad[] = {-2, NAN, INFINITY};
    for (size_t i = 0; i < MRC_COUNT(bad); i++) {
        const mrc_status statuses[] = {
            mrc_masses_from_event(by_hand, bad[i]).status,
            mrc_masses_from_event_unequal(by_hand, 0, bad[i]).status,
            mrc_point_on_disc(steps.frame, steps.disc, 0, bad[i]).status,
            mrc_solutions_for_masses(steps.frame, steps.disc, bad[i], 0).status,
            mrc_region_slice(steps.disc, bad[i]).status,
            mrc_region_edge(steps.disc, bad[i]).status,
        };
        for (size_t k = 0; k < MRC_COUNT(statuses); k++) {
            ck_assert_int_eq(statuses[k], MRC_INVALID_ARGUMENT);
        }
    }
    EXPECT(mrc_point_on_disc(steps.frame, steps.disc, 0, 80).status == MRC_OUTSIDE_DISC);
    EXPECT(mrc_solutions_for_masses(steps.frame, steps.disc, 119, 0).status == MRC_OUTSIDE_DISC);
    EXPECT(mrc_region_slice(steps.disc, 80).status == MRC_OUTSIDE_DISC);
}

static mrc_vec4 wild_vector(uint64_t *seed)
{
    static const double values[] = {0, 0,      0,     1,    -1,    1,     2,
                                    5, 1e-300, 1e-17, 1e17, 1e139, 1e308, NAN};
    double parts[4];
    for (size_t i = 0; i < MRC_COUNT(parts); i++) {
        parts[i] = values[random_bits(seed) % MRC_COUNT(values)];
    }
    return (mrc_vec4){parts[0], parts[1], parts[2], parts[3]};
}

TEST(no_input_gives_a_silent_nan)
{
    uint64_t seed = 5;
    int solved = 0;
    for (int i = 0; i < 300000; i++) {
        mrc_event event;
        event.visible_a = wild_vector(&seed);
        event.visible_b = wild_vector(&seed);
        event.missing = wild_vector(&seed);
        const mrc_masses masses = mrc_masses_from_event(event, 0);
        const double sum = masses.m_rc_min + masses.m_rc_max + masses.m_lsp_max + masses.m_ring_max;
        EXPECT((masses.status == MRC_OK) == (isfinite(sum) != 0));
        solved += masses.status == MRC_OK ? 1 : 0;
    }
    ck_assert_int_gt(solved, 100);
}
