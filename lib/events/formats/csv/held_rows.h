/* The rows of a table of particles, kept until all are read and then handed out event by event. */
#ifndef MRC_EVENTS_CSV_HELD_ROWS_H
#define MRC_EVENTS_CSV_HELD_ROWS_H

#include "events/formats/csv/table.h"

/* Rows of one event that follow one another. */
typedef struct mrc_stretch {
    size_t start; /* In the text: the event's key, and then each row's line and cells. */
    size_t row_count;
    size_t next; /* The event's next stretch, or 0. */
    bool continues_another;
} mrc_stretch;

/* Starts zeroed. */
typedef struct mrc_held_rows {
    char *text;
    size_t length, text_capacity, cells_in_row;
    mrc_stretch *stretches;
    size_t stretch_count, stretch_capacity;

    /* Files that were joined repeat the header, and number their events anew. */
    bool follows_header;
    size_t file, first_stretch_of_file;
    double last_number, least_number, greatest_number;

    /* While handing out. */
    bool is_grouped;
    size_t next_event, stretch, rows_left;
    const char *cursor;
    mrc_csv_row first_row, later_row;
} mrc_held_rows;

/* These two fail the input if they cannot do it. */
void mrc_held_rows_add(mrc_held_rows *held, const mrc_csv_table *table, const mrc_csv_row *row,
                       mrc_input *input, uint64_t line);
void mrc_held_rows_group(mrc_held_rows *held, const mrc_csv_table *table, mrc_input *input);

/* Moves to the next event, in the order of their first rows. If there is none, holds nothing more.
 */
bool mrc_held_rows_next_event(mrc_held_rows *held);

/* Loads the event's next row. Returns its line, or 0 if there is none or the input has failed. */
uint64_t mrc_held_rows_next_row(mrc_held_rows *held, mrc_input *input, mrc_csv_row *row);

void mrc_held_rows_free(mrc_held_rows *held);

#endif
