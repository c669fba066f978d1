/* The cells of a table that a cut or a variable needed, and that are no numbers. */
#ifndef MRC_EVENTS_ODD_CELLS_H
#define MRC_EVENTS_ODD_CELLS_H

#include "events/cuts/expression.h"
#include "events/text/input.h"

enum { mrc_most_odd_columns = 8 };

typedef struct mrc_odd_cells {
    struct mrc_odd_column {
        char name[64], first_cell[41];
        uint64_t count, first_line, last_line;
    } columns[mrc_most_odd_columns];
    size_t count;
} mrc_odd_cells;

/* An empty count, which these cuts add to from now on. Free it with free(). NULL, which counts
 * nothing, if memory has run out. */
mrc_odd_cells *mrc_odd_cells_new(mrc_expression *const *cuts, size_t count);

/* A cell that several cuts need counts once. */
void mrc_odd_cells_add(mrc_odd_cells *cells, const char *column, const char *cell, uint64_t line);

/* For the end of the file: a warning for each column. */
void mrc_odd_cells_warn(const mrc_odd_cells *cells, mrc_input *input);

#endif
