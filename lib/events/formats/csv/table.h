/* The rows under one header, and the event that each of them gives. */
#ifndef MRC_EVENTS_CSV_TABLE_H
#define MRC_EVENTS_CSV_TABLE_H

#include "events/formats/csv/layout.h"
#include "events/record.h"

typedef struct mrc_csv_table {
    mrc_csv_row header;
    size_t width; /* Up to the last column with a name. */
    mrc_csv_layout layout;
    size_t pdg_places[2]; /* Of a_pdg and b_pdg, from 1; 0 if there is none. */
    char delimiter;
    char decimal_mark; /* 0 until a row has shown it. */
    uint64_t event_count;
} mrc_csv_table;

/* A cell that is no number is NaN, with a warning. Fails the input if the row does not fit the
 * header, or could be read in two ways. */
bool mrc_csv_table_event(mrc_csv_table *table, const mrc_csv_row *row, mrc_input *input,
                         mrc_record *record);

/* If the row holds nothing but units, as some tables have under their header, takes them. */
bool mrc_csv_table_take_units(mrc_csv_table *table, const mrc_csv_row *row);

#endif
