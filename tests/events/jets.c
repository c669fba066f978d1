#include "events/select/jets.h"
#include "harness/decays.h"
#include "harness/test.h"

static mrc_seen particle(int pdg, double pt, double eta, double azimuth)
{
    return (mrc_seen){{pt * cosh(eta), pt * cos(azimuth), pt * sin(azimuth), pt * sinh(eta)},
                      .pdg = pdg,
                      .side = MRC_SIDE_RECOIL};
}

static bool has_jet(const mrc_seen *all, size_t count)
{
    return mrc_hardest_jet(all, count) > 10;
}

TEST(particles_make_a_jet_only_within_its_radius)
{
    EXPECT(has_jet((mrc_seen[]){particle(22, 10.1, 0, 0)}, 1));
    EXPECT(!has_jet((mrc_seen[]){particle(13, 50, 0, 0), particle(22, 9, 0, 0)}, 2));
    EXPECT(has_jet((mrc_seen[]){particle(22, 6, 0, 3), particle(11, 6, 0.2, -3)}, 2));
    EXPECT(!has_jet((mrc_seen[]){particle(22, 6, 0, 0), particle(211, 6, 0.41, 0)}, 2));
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
        const bool found = has_jet(all, count);
        EXPECT(found == has_jet_by_definition(all, count));
        with_jet += found ? 1 : 0;
    }
    EXPECT(with_jet > 200 && with_jet < 800);
}
