/* The cells in which a fit counts: bins of one variable, or of two. */
#ifndef MRC_FIT_MASS_GRID_H
#define MRC_FIT_MASS_GRID_H

#include "fit/mass/samples.h"

enum { mrc_most_cells = 1024 };

/* A bin holds its lower edge. Cell i × bins[1] + k is bin i of the first variable and k of the
 * second. */
typedef struct mrc_grid {
    size_t bins[2];
    double edges[2][mrc_most_cells + 1];
} mrc_grid;

static inline size_t mrc_grid_size(const mrc_grid *grid)
{
    return grid->bins[0] * grid->bins[1];
}

/* One cell: the fit's range. */
void mrc_grid_whole(mrc_grid *grid, const mrc_mass_fit *fit);

/* Up to this many bins for each variable, with equal numbers of the data. Fails for want of memory.
 */
bool mrc_grid_for_data(mrc_grid *grid, const mrc_mass_fit *fit, size_t bins);

/* The cell of a point, or the grid's size if it is outside. */
size_t mrc_grid_find(const mrc_grid *grid, const mrc_fit_point *point);

typedef struct mrc_cell_sums {
    double halves[2][mrc_most_cells + 1]; /* Σw of the even and the odd events. */
    double squares[mrc_most_cells + 1];
} mrc_cell_sums;

void mrc_grid_count(const mrc_grid *grid, const mrc_fit_sample *sample, mrc_cell_sums *sums);

#endif
