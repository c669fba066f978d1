/* The significance of each pair of masses. */
#ifndef MRC_TUTORIALS_SCAN_H
#define MRC_TUTORIALS_SCAN_H

#include <math.h>
#include <mrc/search.h>

/* In GeV; dense at the threshold, where the cross section collapses. */
static const double smuon_masses[] = {80,  92,    104, 111, 116,   117.5, 118.5, 119.2, 119.7,
                                      120, 120.4, 121, 122, 123.5, 125.5, 128,   132};
static const double lsp_masses[] = {0, 15, 30, 40, 50, 60, 70, 80, 90, 100, 108, 114};
enum {
    smuon_steps = sizeof smuon_masses / sizeof(double),
    lsp_steps = sizeof lsp_masses / sizeof(double)
};

/* Lighter smuons are far from any limit, and serve only the picture of the whole plane. */
static const double near_threshold = 116;

typedef enum analysis {
    REGIONS_PAPER_BACKGROUND,
    REGIONS,
    PLAIN_BOXES, /* Energies, angles and the recoil mass. */
    ALL_BOXES,   /* The same, with m_RC^min and m_RC^max. */
    analysis_count
} analysis;

enum { statistic_count = MRC_STATISTIC_ASIMOV + 1 };

/* 0 where a point was not scanned. */
typedef double mass_plane[lsp_steps][smuon_steps];

typedef struct scan {
    size_t rows; /* How many of the LSP masses were scanned. */
    mass_plane cross_section;
    mass_plane significance[analysis_count][statistic_count];
} scan;

/* The heaviest smuon whose significance is `level`, in one row of a plane; NaN if there is none.
 * Between two points of the scan, the significance is taken to fall exponentially. */
static inline double reach_at(const double z[smuon_steps], double level)
{
    for (size_t i = smuon_steps; i-- > 0;) {
        if (z[i] >= level) {
            if (i + 1 == smuon_steps || !(z[i + 1] > 0)) {
                return smuon_masses[i];
            }
            const double share = log(z[i] / level) / log(z[i] / z[i + 1]);
            return smuon_masses[i] + share * (smuon_masses[i + 1] - smuon_masses[i]);
        }
    }
    return NAN;
}

#endif
