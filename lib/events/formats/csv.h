/* Tables with one event a row: V_a, V_b and optionally p_miss, R, √s and a weight. */
#ifndef MRC_EVENTS_CSV_H
#define MRC_EVENTS_CSV_H

#include "events/formats/csv_header.h"
#include "events/record.h"

typedef struct mrc_csv {
    char delimiter;
    char decimal_mark; /* 0 until a row has shown it. */
    mrc_csv_header header;
    mrc_csv_row row;
} mrc_csv;

/* If the line is a header, takes the delimiter and the columns from it and returns true. A header
 * that lacks a column, or a row of numbers before any header, fails the input. */
bool mrc_csv_try_header(mrc_csv *csv, mrc_input *input, const char *line);

/* False at the end of the file or when the input has failed. */
bool mrc_csv_next(mrc_csv *csv, mrc_input *input, mrc_record *record);

void mrc_csv_free(mrc_csv *csv);

#endif
