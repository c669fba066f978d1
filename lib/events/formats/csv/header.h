/* Reads a CSV file's header: the user's word first, then our own names, then other people's. */
#ifndef MRC_EVENTS_CSV_HEADER_H
#define MRC_EVENTS_CSV_HEADER_H

#include "events/formats/csv/map.h"
#include "events/formats/csv/table.h"

/* How many cells of the row are our own names of columns. */
size_t mrc_csv_count_names(const mrc_csv_row *row);

/* Whether mrc_csv_header_read() would succeed. */
bool mrc_csv_is_header(const mrc_csv_map *map, const mrc_csv_row *row);

/* Prepares the table for the rows under its header. Fails the input, at `line`, if a column is
 * missing, doubled or in an unknown unit. */
bool mrc_csv_header_read(mrc_csv_table *table, const mrc_csv_map *map, mrc_input *input,
                         uint64_t line);

#endif
