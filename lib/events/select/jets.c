/* The anti-kT algorithm of Cacciari, Salam and Soyez (arXiv:0802.1189), with four-momenta added. */
#include "events/select/jets.h"

#include "events/select/pdg.h"

#include <stdlib.h>

static const double radius = 0.4;

typedef struct cluster {
    mrc_vec4 p;
    double pt, rapidity, azimuth;
    size_t neighbour; /* The nearest within the radius; itself if there is none. */
    double gap;       /* ΔR² to that, or else R². */
} cluster;

static cluster cluster_of(mrc_vec4 p)
{
    const double pt = hypot(p.px, p.py);
    const double transverse_mass = sqrt(pt * pt + fmax(0, mrc_vec4_mass_squared(p)));
    return (cluster){p, pt, asinh(p.pz / transverse_mass), .azimuth = atan2(p.py, p.px)};
}

static double gap_between(const cluster *a, const cluster *b)
{
    const double turn = fabs(a->azimuth - b->azimuth);
    return pow(a->rapidity - b->rapidity, 2) + pow(fmin(turn, 2 * M_PI - turn), 2);
}

/* A cluster that is gone has no pT. */
static void find_neighbour(cluster *all, size_t count, size_t i)
{
    all[i].neighbour = i;
    all[i].gap = radius * radius;
    for (size_t k = 0; k < count; k++) {
        if (k != i && all[k].pt > 0 && gap_between(&all[i], &all[k]) < all[i].gap) {
            all[i].neighbour = k;
            all[i].gap = gap_between(&all[i], &all[k]);
        }
    }
}

/* The least ΔR² / pT² of all pairs is that of some cluster to its own nearest neighbour. */
static size_t next_to_merge(const cluster *all, size_t count)
{
    size_t best = count;
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        if (all[i].pt > 0 && all[i].gap / (all[i].pt * all[i].pt) < least) {
            least = all[i].gap / (all[i].pt * all[i].pt);
            best = i;
        }
    }
    return best;
}

static double hardest_of(cluster *all, size_t count)
{
    double hardest = 0;
    for (size_t i = 0; i < count; i++) {
        find_neighbour(all, count, i);
    }
    for (size_t i; (i = next_to_merge(all, count)) < count;) {
        const size_t other = all[i].neighbour;
        if (other != i) {
            all[i] = cluster_of(mrc_vec4_add(all[i].p, all[other].p));
        } else {
            hardest = fmax(hardest, all[i].pt);
        }
        all[other].pt = 0;
        for (size_t k = 0; k < count; k++) {
            const bool is_affected = k == i || all[k].neighbour == i || all[k].neighbour == other ||
                                     (other != i && gap_between(&all[k], &all[i]) < all[k].gap);
            if (all[k].pt > 0 && is_affected) {
                find_neighbour(all, count, k);
            }
        }
    }
    return hardest;
}

double mrc_hardest_jet(const mrc_seen *visible, size_t count)
{
    cluster all[mrc_most_clustered];
    size_t used = 0;
    for (const mrc_seen *seen = visible; seen < visible + count; seen++) {
        if (seen->side != MRC_SIDE_RECOIL || abs(seen->pdg) == mrc_pdg_muon ||
            (seen->p.px == 0 && seen->p.py == 0)) {
            continue;
        }
        if (used == mrc_most_clustered) {
            return INFINITY;
        }
        all[used++] = cluster_of(seen->p);
    }
    return hardest_of(all, used);
}
