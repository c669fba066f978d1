#include "analysis/search.h"
#include "analysis/jets.h"
#include "harness/decays.h"
#include "harness/test.h"

static mrc_seen particle(int pdg, double pt, double eta, double azimuth)
{
    return (mrc_seen){{pt * cosh(eta), pt * cos(azimuth), pt * sin(azimuth), pt * sinh(eta)},
                      .pdg = pdg};
}

TEST(particles_make_a_jet_only_within_its_radius)
{
    EXPECT(mrc_has_jet((mrc_seen[]){particle(22, 10.1, 0, 0)}, 1));
    EXPECT(!mrc_has_jet((mrc_seen[]){particle(13, 50, 0, 0), particle(22, 9, 0, 0)}, 2));
    EXPECT(mrc_has_jet((mrc_seen[]){particle(22, 6, 0, 3), particle(11, 6, 0.2, -3)}, 2));
    EXPECT(!mrc_has_jet((mrc_seen[]){particle(22, 6, 0, 0), particle(211, 6, 0.41, 0)}, 2));
}

/* The algorithm as it is defined, with every distance found afresh. */
static bool has_jet_by_definition(mrc_seen *all, size_t count)
{
    while (count > 0) {
        size_t pair[2] = {0, 0};
        double least = INFINITY;
        for (size_t i = 0; i < count * count; i++) {
            const mrc_vec4 a = all[i / count].p;
            const mrc_vec4 b = all[i % count].p;
            const double gap = hypot(atanh(a.pz / a.e) - atanh(b.pz / b.e),
                                     remainder(atan2(a.py, a.px) - atan2(b.py, b.px), 2 * M_PI));
            const double distance =
                (i / count == i % count ? 0.4 : gap) / fmax(hypot(a.px, a.py), hypot(b.px, b.py));
            if (distance < least) {
                least = distance;
                pair[0] = i / count;
                pair[1] = i % count;
            }
        }
        if (pair[0] == pair[1] && hypot(all[pair[0]].p.px, all[pair[0]].p.py) > 10) {
            return true;
        }
        all[pair[0]].p = mrc_vec4_add(all[pair[0]].p, all[pair[1]].p);
        all[pair[1]] = all[--count];
    }
    return false;
}

TEST(the_jet_veto_agrees_with_the_definition_of_anti_kt)
{
    enum { count = 14 };
    uint64_t seed = 70;
    int with_jet = 0;
    for (int i = 0; i < 1000; i++) {
        mrc_seen all[count];
        for (size_t k = 0; k < count; k++) {
            const double pt = random_between(&seed, 0.1, 4);
            const double eta = random_between(&seed, -1, 1);
            all[k] = particle(211, pt, eta, random_between(&seed, 2.3, 4));
        }
        const bool found = mrc_has_jet(all, count);
        EXPECT(found == has_jet_by_definition(all, count));
        with_jet += found ? 1 : 0;
    }
    EXPECT(with_jet > 200 && with_jet < 800);
}

static mrc_candidate judge_muons(double energy_a, double energy_b, double degrees)
{
    const mrc_entry entry = {
        .event = mrc_event_from_beams(mrc_beams_symmetric(240), particle(13, energy_a, 0, 0).p,
                                      particle(-13, energy_b, 0, degrees * M_PI / 180).p,
                                      (mrc_vec4){0})};
    return mrc_search_judge(&entry, &(mrc_selector){.seen_count = 0});
}

TEST(cuts_and_regions_take_what_the_table_says)
{
    ck_assert_int_eq(judge_muons(45, 45, 170).last_passed, MRC_CUT_RECOIL_MASS);
    ck_assert_int_eq(judge_muons(20, 70, 120).last_passed, MRC_CUT_Z_VETOES);
    ck_assert_uint_eq(judge_muons(5, 5, 90).regions, 1U << 11);
    ck_assert_uint_eq(judge_muons(16, 17, 90).regions, 1U << 10);
    ck_assert_uint_eq(judge_muons(16, 19, 120).regions & 1U << 10, 0);
    ck_assert_uint_eq(judge_muons(58, 58, 30).regions & 3, 3);
}

/* Its m_RC^max(80) is above 105 GeV, as the table prints the cut, but its m_RC^min(80) is not. */
TEST(srm_05_cuts_on_the_lower_bound)
{
    const mrc_candidate wide = judge_muons(30, 30, 150);
    EXPECT(wide.masses.m_lsp_max > 80 && wide.masses.m_lsp_max < 95 &&
           wide.last_passed == MRC_CUT_HEAVY_PARENT);
    ck_assert_uint_eq(wide.regions & 1U << 6, 0);
    ck_assert_uint_ne(judge_muons(30, 30, 60).regions & 1U << 6, 0);
}
