/* The masses do not depend on how the event is looked at. */
#include "harness/decays.h"
#include "harness/test.h"

#include <mrc/mrc.h>

enum { events = 5000 };

/* Squares are compared, since a root magnifies the rounding of a small one. */
static void expect_same(mrc_masses ours, mrc_masses theirs, double scale)
{
    const double pairs[][2] = {{ours.m_rc_min, theirs.m_rc_min},
                               {ours.m_rc_max, theirs.m_rc_max},
                               {ours.m_lsp_max, theirs.m_lsp_max},
                               {ours.m_ring_max, theirs.m_ring_max}};
    for (size_t i = 0; i < MRC_COUNT(pairs); i++) {
        EXPECT_NEAR(pow(pairs[i][1] / scale, 2), pow(pairs[i][0], 2), 1e-5);
    }
}

TEST(boosts_change_nothing)
{
    uint64_t seed = 20;
    for (int i = 0; i < events; i++) {
        const mrc_event event = random_decay(&seed).event;
        const mrc_vec3 n = random_direction(&seed);
        const double rapidity = random_between(&seed, 0, 3);
        const mrc_event moved = {boosted(event.visible_a, n, rapidity),
                                 boosted(event.visible_b, n, rapidity),
                                 boosted(event.missing, n, rapidity)};
        expect_same(mrc_masses_from_event(event, 0), mrc_masses_from_event(moved, 0), 1);
    }
}

/* Two reflections make a rotation. */
static mrc_vec4 rotated(mrc_vec4 v, const mrc_vec3 mirrors[2])
{
    mrc_vec3 p = mrc_vec4_momentum(v);
    for (size_t i = 0; i < 2; i++) {
        p = mrc_vec3_sub(p, mrc_vec3_scale(2 * mrc_vec3_dot(p, mirrors[i]), mirrors[i]));
    }
    return mrc_vec4_make(v.e, p);
}

TEST(rotations_change_nothing)
{
    uint64_t seed = 21;
    for (int i = 0; i < events; i++) {
        const mrc_event event = random_decay(&seed).event;
        const mrc_vec3 mirrors[] = {random_direction(&seed), random_direction(&seed)};
        const mrc_event turned = {rotated(event.visible_a, mirrors),
                                  rotated(event.visible_b, mirrors),
                                  rotated(event.missing, mirrors)};
        expect_same(mrc_masses_from_event(event, 0), mrc_masses_from_event(turned, 0), 1);
    }
}

TEST(swapping_a_and_b_changes_nothing)
{
    uint64_t seed = 22;
    for (int i = 0; i < events; i++) {
        const true_decay truth = i % 2 == 0 ? random_decay(&seed) : random_unequal_decay(&seed);
        const mrc_event event = truth.event;
        const mrc_event swapped = {event.visible_b, event.visible_a, event.missing};
        expect_same(
            mrc_masses_from_event_unequal(event, truth.m_invisible_a, truth.m_invisible_b),
            mrc_masses_from_event_unequal(swapped, truth.m_invisible_b, truth.m_invisible_a), 1);
    }
}

TEST(masses_scale_with_the_unit_over_260_orders_of_magnitude)
{
    uint64_t seed = 23;
    for (int i = 0; i < events; i++) {
        const true_decay truth = random_decay(&seed);
        const double unit = pow(10, random_between(&seed, -130, 130));
        const mrc_event event = truth.event;
        const mrc_event rescaled = {scaled(unit, event.visible_a), scaled(unit, event.visible_b),
                                    scaled(unit, event.missing)};
        expect_same(mrc_masses_from_event(event, truth.m_invisible_a),
                    mrc_masses_from_event(rescaled, unit * truth.m_invisible_a), unit);
    }
}

static long double square(long double value)
{
    return value * value;
}

static long double momentum_squared(mrc_vec4 v)
{
    return square(v.px) + square(v.py) + square(v.pz);
}

/* Eqs. (7) to (13) as they are printed, with the ring bound from Eq. (13). */
static mrc_masses by_the_paper(mrc_frame frame)
{
    const long double h = frame.pair_energy / 2;
    const long double ia = square(h - frame.visible_a.e);
    const long double ib = square(h - frame.visible_b.e);
    const long double va = momentum_squared(frame.visible_a);
    const long double vb = momentum_squared(frame.visible_b);
    const long double miss = momentum_squared(frame.missing);

    const long double twice_p = 2 * sqrtl(miss);
    const long double pc = (-ia + ib + va - vb) / twice_p;
    const long double oc = sqrtl(-square(miss) - square(va - vb) + 2 * miss * (va + vb)) / twice_p;
    const long double oa = sqrtl(-square(ia) - square(ib - miss) + 2 * ia * (ib + miss)) / twice_p;
    const long double at_b = sqrtl(h * h - pc * pc - square(oc - oa));
    return (mrc_masses){
        .m_rc_min = (double)sqrtl(h * h - pc * pc - square(oc + oa)),
        .m_rc_max = (double)(oc < oa ? sqrtl(h * h - pc * pc) : at_b),
        .m_lsp_max = (double)sqrtl(ia - square(miss + ia - ib) / (4 * miss)),
        .m_ring_max = (double)at_b,
    };
}

TEST(the_formulas_of_the_paper_agree)
{
    uint64_t seed = 24;
    for (int i = 0; i < events; i++) {
        const mrc_construction steps = mrc_construction_from_event(random_decay(&seed).event, 0);
        expect_same(steps.masses, by_the_paper(steps.frame), 1);
    }
}
