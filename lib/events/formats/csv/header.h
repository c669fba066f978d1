/* Reads a CSV file's header: the user's word first, then our own names, then other people's. */
#ifndef MRC_EVENTS_CSV_HEADER_H
#define MRC_EVENTS_CSV_HEADER_H

#include "events/formats/csv/map.h"

/* How many cells of the row are our own names of columns. */
size_t mrc_csv_count_names(const mrc_csv_row *row);

/* Whether mrc_csv_header_read() would succeed. */
bool mrc_csv_is_header(const mrc_csv_map *map, const mrc_csv_row *row);

/* Fails the input, at `line`, if a column is missing, doubled or in an unknown unit. */
bool mrc_csv_header_read(mrc_csv_layout *layout, const mrc_csv_map *map, const mrc_csv_row *row,
                         mrc_input *input, uint64_t line);

#endif
