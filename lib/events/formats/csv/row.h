/* The cells of one CSV row, quoted as in RFC 4180. */
#ifndef MRC_EVENTS_CSV_ROW_H
#define MRC_EVENTS_CSV_ROW_H

#include "events/text/input.h"

enum { mrc_most_columns = 100000 };

typedef struct mrc_csv_row {
    char *text; /* The cells one after another, each ending in a NUL. */
    size_t length, text_capacity;
    size_t *starts;
    size_t count, starts_capacity;
    bool in_quotes; /* The line ended inside a quoted cell. */
} mrc_csv_row;

/* Splits one line into cells without their quotes and outer blanks. If the row was left in quotes,
 * the line continues it. The delimiter ' ' means any run of blanks. False if the input failed. */
bool mrc_csv_row_split(mrc_csv_row *row, mrc_input *input, const char *line, char delimiter);

/* Makes the row that of `count` cells which follow one another in `text`, each ending in a NUL.
 * Returns where they end, or NULL if the input failed. */
const char *mrc_csv_row_load(mrc_csv_row *row, mrc_input *input, const char *text, size_t count);

/* "" past the last cell. */
const char *mrc_csv_row_cell(const mrc_csv_row *row, size_t index);

/* The number of cells up to the last one that is not empty. */
size_t mrc_csv_row_width(const mrc_csv_row *row);

void mrc_csv_row_free(mrc_csv_row *row);

#endif
