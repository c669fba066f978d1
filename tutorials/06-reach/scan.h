/* The significance of each pair of masses, and its picture. */
#ifndef MRC_TUTORIALS_SCAN_H
#define MRC_TUTORIALS_SCAN_H

#include "analysis/search.h"
#include "draw/plots/contours.h"

/* In GeV; dense at the threshold, where the cross section collapses. */
static const double smuon_masses[] = {116, 117.5, 118.5, 119.2, 119.7, 120, 120.4,
                                      121, 122,   123.5, 125.5, 128,   132};
static const double lsp_masses[] = {0, 15, 30, 40, 50, 60, 70, 80, 90, 100, 108, 114};
enum {
    smuon_steps = sizeof smuon_masses / sizeof(double),
    lsp_steps = sizeof lsp_masses / sizeof(double)
};

typedef enum analysis {
    REGIONS_PAPER_BACKGROUND,
    REGIONS,
    PLAIN_BOXES, /* Energies, angles and the recoil mass. */
    ALL_BOXES,   /* The same, with m_RC^min and m_RC^max. */
    analysis_count
} analysis;

typedef double mass_plane[lsp_steps][smuon_steps];

typedef struct scan {
    size_t rows; /* How many of the LSP masses were scanned. */
    mass_plane cross_section;
    mass_plane significance[analysis_count][mrc_statistic_count];
} scan;

static inline mrc_field field_of(const scan *of, const mass_plane values)
{
    return (mrc_field){smuon_masses, lsp_masses, (const double *)values, smuon_steps, of->rows};
}

/* Of two scans: without radiation, and with it. */
void draw_reach(mrc_canvas *canvas, mrc_box page, const void *scans);

#endif
