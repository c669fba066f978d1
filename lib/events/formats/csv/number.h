/* A number as a spreadsheet or a person writes it. */
#ifndef MRC_EVENTS_CSV_NUMBER_H
#define MRC_EVENTS_CSV_NUMBER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct mrc_csv_number {
    double value;
    bool valid;
    char decimal_mark; /* '.' or ',', or 0 if the text shows neither. */
    bool ambiguous;    /* Like 1,234: the mark may instead group thousands. */
} mrc_csv_number;

mrc_csv_number mrc_csv_number_parse(const char *cell);

/* Whether it is what analysts write for "no value": −99, ±999, ±9999, ±999.9 and their like. */
bool mrc_csv_is_filler(double value);

/* Whether all the numbers that state one momentum, three or more, are the same and not positive, as
 * with fillers such as 0, −1 and −10. */
bool mrc_csv_is_filled_throughout(const double *values, size_t count);

#endif
