#include "events/cuts/odd_cells.h"

#include <inttypes.h>
#include <stdlib.h>

/* Below those of input.h, with one for each column. */
enum { first_topic = -1000 };

mrc_odd_cells *mrc_odd_cells_new(mrc_expression *const *cuts, size_t count)
{
    mrc_odd_cells *cells = calloc(1, sizeof *cells);
    for (size_t i = 0; i < count; i++) {
        cuts[i]->odd_cells = cells;
        if (cuts[i]->with_columns != NULL) {
            cuts[i]->with_columns->odd_cells = cells;
        }
    }
    return cells;
}

void mrc_odd_cells_add(mrc_odd_cells *cells, const char *column, const char *cell, uint64_t line)
{
    size_t place = 0;
    while (place < cells->count &&
           strncmp(cells->columns[place].name, column, sizeof cells->columns->name - 1) != 0) {
        place++;
    }
    if (place == mrc_most_odd_columns) {
        return;
    }
    struct mrc_odd_column *odd = &cells->columns[place];
    if (place == cells->count) {
        cells->count++;
        snprintf(odd->name, sizeof odd->name, "%s", column);
        snprintf(odd->first_cell, sizeof odd->first_cell, "%s", cell);
        odd->first_line = line;
    }
    odd->count += odd->count == 0 || line != odd->last_line;
    odd->last_line = line;
}

void mrc_odd_cells_warn(const mrc_odd_cells *cells, mrc_input *input)
{
    for (size_t i = 0; cells != NULL && i < cells->count; i++) {
        const struct mrc_odd_column *odd = &cells->columns[i];
        const char *quote = *odd->first_cell != '\0' ? "'" : "";
        mrc_input_warn(input, first_topic + (int)i, odd->first_line,
                       "[cut] %" PRIu64
                       " %s of the column '%s' %s %s%s%s; such an event fails a cut that "
                       "needs the cell, and has no value of a variable that does",
                       odd->count, odd->count == 1 ? "cell" : "cells", odd->name,
                       odd->count == 1 ? "is no number, but" : "are no numbers, and the first is",
                       quote, *quote != '\0' ? odd->first_cell : "empty", quote);
    }
}
