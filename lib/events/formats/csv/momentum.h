/* The four-momentum in a group of cells, whatever its form. */
#ifndef MRC_EVENTS_CSV_MOMENTUM_H
#define MRC_EVENTS_CSV_MOMENTUM_H

#include "events/formats/csv/table.h"

/* What cannot be read is NaN, with a warning, and so is a filler. `pdg` is the group's code, or 0.
 * Fails the input if the first event shows that angles are in degrees. */
mrc_vec4 mrc_cells_momentum(const mrc_cells *from, size_t first, int pdg);

bool mrc_cells_are_empty(const mrc_cells *from, size_t first);

/* Whether the group stands for nothing: its cells are empty or, with a warning that ends in
 * `meaning`, are fillers, NaN and zeros. */
bool mrc_cells_are_absent(const mrc_cells *from, size_t first, const char *meaning);

#endif
