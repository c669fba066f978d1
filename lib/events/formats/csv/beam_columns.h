/* The beams that a row states. */
#ifndef MRC_EVENTS_CSV_BEAM_COLUMNS_H
#define MRC_EVENTS_CSV_BEAM_COLUMNS_H

#include "events/formats/csv/table.h"

/* Takes the frame of the momenta from their names, with a warning if those disagree. */
void mrc_csv_find_frame(mrc_csv_table *table, mrc_input *input, uint64_t line);

/* Sets the record's beams, if the table has any. Where they are `needed`, a number that cannot be
 * used draws a warning. Fails the input if the columns are those of one beam alone. */
void mrc_cells_read_beams(const mrc_cells *from, bool are_needed);

#endif
