/* Tables under a header, with one row for each event or one for each particle. */
#ifndef MRC_EVENTS_CSV_H
#define MRC_EVENTS_CSV_H

#include "events/formats/csv/header.h"
#include "events/formats/csv/held_rows.h"

/* Starts zeroed. */
typedef struct mrc_csv {
    mrc_csv_map map;
    mrc_csv_table table;
    mrc_csv_row row;
    mrc_held_rows held;
    bool has_row_names;

    /* Until a header is understood: the last line of words, and whether numbers stood under it. */
    char *words;
    uint64_t words_line;
    char words_delimiter;
} mrc_csv;

/* Fails the input if the selection's `columns` cannot be understood. */
bool mrc_csv_open(mrc_csv *csv, mrc_input *input, const mrc_selection *selection);

/* If the line is a header, takes the delimiter and the columns from it and returns true. A header
 * that lacks a column, or a row of numbers before any header, fails the input. */
bool mrc_csv_try_header(mrc_csv *csv, mrc_input *input, const char *line);

/* If the lines so far held a table whose header was not understood, fails the input and says why.
 */
void mrc_csv_refuse_strange_header(mrc_csv *csv, mrc_input *input);

/* False at the end of the file or when the input has failed. */
bool mrc_csv_next(mrc_csv *csv, mrc_input *input, mrc_record *record);

void mrc_csv_free(mrc_csv *csv);

#endif
