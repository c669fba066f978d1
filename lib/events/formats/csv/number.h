/* A number as a spreadsheet or a person writes it. */
#ifndef MRC_EVENTS_CSV_NUMBER_H
#define MRC_EVENTS_CSV_NUMBER_H

#include <stdbool.h>

typedef struct mrc_csv_number {
    double value;
    bool valid;
    char decimal_mark; /* '.' or ',', or 0 if the text shows neither. */
    bool ambiguous;    /* Like 1,234: the mark may instead group thousands. */
} mrc_csv_number;

mrc_csv_number mrc_csv_number_parse(const char *cell);

/* Whether it is what analysts write for "no value": −99, ±999, ±9999, ±999.9 and their like. */
bool mrc_csv_is_filler(double value);

#endif
