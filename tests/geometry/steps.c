/* Each step on numbers that can be checked by hand. */
#include "harness/decays.h"
#include "harness/test.h"

#include <mrc/mrc.h>

static const double close = 1e-12;

static double distance(mrc_vec3 a, mrc_vec3 b)
{
    return mrc_vec3_length(mrc_vec3_sub(a, b));
}

TEST(missing_momentum_leaves_out_the_recoil_system)
{
    const mrc_event event = mrc_event_from_beams(mrc_beams_symmetric(250), by_hand.visible_a,
                                                 by_hand.visible_b, (mrc_vec4){10, 0, 0, 10});
    EXPECT_NEAR4(event.missing, ((mrc_vec4){170, -30, -40, -10}), 0);
}

TEST(beams_may_be_unequal_and_cross)
{
    EXPECT_NEAR4(mrc_beams_crossing(7, 4, 0), ((mrc_vec4){11, 0, 0, 3}), 0);
    const mrc_vec4 belle = mrc_beams_crossing(7, 4, 0.083);
    EXPECT_NEAR(mrc_vec4_mass_squared(belle), 2 * 7 * 4 * (1 + cos(0.083)), close);
    EXPECT(belle.px > 0);
}

TEST(an_angle_that_no_collider_has_gives_no_beams)
{
    // Belle II's and FCC-ee's in mrad or in degrees, and the 2 mrad once planned for the ILC.
    const double angles[] = {83, -83, 30, 4.76, 1.72, 2, INFINITY, NAN};
    for (size_t i = 0; i < MRC_COUNT(angles); i++) {
        const mrc_vec4 beams = mrc_beams_crossing(7, 4, angles[i]);
        EXPECT(isnan(beams.e) && isnan(beams.px) && isnan(beams.py) && isnan(beams.pz));
    }
    EXPECT_NEAR(mrc_beams_crossing(7, 4, -MRC_MAX_CROSSING_ANGLE).e, 11, 0);
}

TEST(the_boost_stops_the_pair_and_can_be_undone)
{
    uint64_t seed = 1;
    for (int i = 0; i < 1000; i++) {
        const mrc_event event = random_decay(&seed).event;
        const mrc_frame frame = mrc_frame_from_event(event);
        EXPECT_NEAR(frame.pair_energy, 240, 1e-10);
        EXPECT_NEAR4(mrc_frame_from_lab(frame, frame.pair_lab), ((mrc_vec4){.e = 240}), 1e-10);
        EXPECT_NEAR4(mrc_frame_to_lab(frame, frame.visible_a), event.visible_a, 1e-10);
        EXPECT_NEAR4(mrc_frame_to_lab(frame, frame.missing), event.missing, 1e-10);
    }
}

TEST(by_hand_triangles_and_plane)
{
    const mrc_triangles triangles = mrc_triangles_from_frame(mrc_frame_from_event(by_hand));
    EXPECT_NEAR(triangles.half_energy, 120, close);
    EXPECT_NEAR(triangles.sphere_a.radius, 90, close);
    EXPECT_NEAR(triangles.sphere_b.radius, 80, close);
    EXPECT_NEAR(distance(triangles.p, (mrc_vec3){-30, 0, 0}), 0, close);
    EXPECT_NEAR(distance(triangles.sphere_b.centre, (mrc_vec3){-30, -40, 0}), 0, close);

    const mrc_plane plane = mrc_plane_from_triangles(triangles);
    EXPECT_NEAR(plane.offset, 42, close);
    EXPECT_NEAR(plane.circle_radius, sqrt(90 * 90 - 42 * 42), close);
    EXPECT_NEAR(distance(plane.normal, (mrc_vec3){-0.6, -0.8, 0}), 0, close);
}

TEST(by_hand_disc_and_masses)
{
    const mrc_construction steps = mrc_construction_from_event(by_hand, 0);
    const double radius = sqrt(6336);
    EXPECT_NEAR(steps.disc.pc, 24, close);
    EXPECT_NEAR(steps.disc.oc, 24, close);
    EXPECT_NEAR(steps.disc.oa, radius, close);
    EXPECT_NEAR(steps.masses.m_rc_min, radius - 24, close);
    EXPECT_NEAR(steps.masses.m_ring_max, radius + 24, close);
    EXPECT_NEAR(steps.masses.m_rc_max, sqrt(120 * 120 - 24 * 24), close);
    EXPECT_NEAR(steps.masses.delta_m_max, steps.masses.m_rc_max - radius, close);
    EXPECT_NEAR(mrc_event_m_vv(by_hand).value, sqrt(2400), close);
    EXPECT_NEAR(mrc_event_m_recoil(by_hand).value, sqrt(170 * 170 - 50 * 50), close);
}

TEST(the_points_of_the_disc_lie_where_their_lengths_say)
{
    uint64_t seed = 2;
    for (int i = 0; i < 1000; i++) {
        const true_decay truth = random_decay(&seed);
        const mrc_construction steps = mrc_construction_from_event(truth.event, 0);
        const mrc_disc disc = steps.disc;
        EXPECT_NEAR(distance(disc.p, disc.c), disc.pc, 1e-10);
        EXPECT_NEAR(distance(disc.a, disc.c), disc.oc + disc.oa, 1e-10);
        EXPECT_NEAR(distance(disc.b, disc.c), fabs(disc.oc - disc.oa), 1e-10);
        EXPECT_NEAR(mrc_vec3_length(disc.a), steps.triangles.sphere_a.radius, 1e-9);
        EXPECT_NEAR(distance(disc.b, steps.triangles.missing), steps.triangles.sphere_b.radius,
                    1e-9);
        EXPECT_NEAR(distance(mrc_point_on_disc(steps.frame, disc, M_PI, disc.oa).i, disc.a), 0,
                    1e-10);
    }
}

TEST(a_point_is_a_complete_event_in_both_frames)
{
    uint64_t seed = 3;
    for (int i = 0; i < 1000; i++) {
        const mrc_event event = random_decay(&seed).event;
        const mrc_construction steps = mrc_construction_from_event(event, 0);
        const double phi = random_between(&seed, -7, 7);
        const mrc_point point = mrc_point_on_disc(steps.frame, steps.disc, phi,
                                                  random_between(&seed, 0, steps.disc.oa));
        const mrc_decay frames[] = {point.pair_frame, point.lab};
        for (size_t k = 0; k < MRC_COUNT(frames); k++) {
            EXPECT_NEAR(mrc_vec4_mass_squared(frames[k].invisible_a), pow(point.m_lsp, 2), 1e-7);
            EXPECT_NEAR(mrc_vec4_mass_squared(frames[k].invisible_b), pow(point.m_lsp, 2), 1e-7);
            EXPECT_NEAR(mrc_vec4_mass_squared(frames[k].parent_a), pow(point.m_rc, 2), 1e-7);
            EXPECT_NEAR(mrc_vec4_mass_squared(frames[k].parent_b), pow(point.m_rc, 2), 1e-7);
        }
        EXPECT_NEAR4(mrc_vec4_add(point.lab.invisible_a, point.lab.invisible_b), event.missing,
                     1e-9);
        EXPECT_NEAR4(mrc_vec4_sub(point.lab.parent_b, point.lab.invisible_b), event.visible_b,
                     1e-9);
    }
}
