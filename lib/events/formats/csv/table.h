/* What is known of the rows under one header, and the numbers in one of them. */
#ifndef MRC_EVENTS_CSV_TABLE_H
#define MRC_EVENTS_CSV_TABLE_H

#include "events/formats/csv/layout.h"
#include "events/formats/csv/number.h"
#include "events/record.h"

enum { mrc_most_event_columns = 8, mrc_most_cut_columns = 32 };

typedef struct mrc_csv_table {
    const mrc_selection *selection;
    mrc_csv_row header;
    size_t width; /* Up to the last column with a name. */
    char delimiter;
    char decimal_mark; /* 0 until a row has shown it. */
    uint64_t row_count, event_count;

    mrc_csv_layout layout;
    bool has_group[mrc_group_count];
    mrc_csv_form forms[mrc_group_count];
    bool is_of_particles;
    bool pairs_charged;         /* The codes do not choose V_a and V_b among them. */
    bool is_in_collision_frame; /* The momenta's names say so. */
    int named_species;          /* The PDG code that they say, or 0. */

    /* Places in the header: of what tells events apart, and of what the cuts name. */
    size_t event_columns[mrc_most_event_columns], event_column_count;
    size_t cut_columns[mrc_most_cut_columns], cut_column_count;
    bool cuts_mention_filler;

    /* The columns that hold measured numbers, and those of the present row, in GeV and radians. */
    size_t measured[MRC_COLUMN_COUNT], measured_count;
    mrc_csv_number numbers[MRC_COLUMN_COUNT];
    bool has_signed_codes;
} mrc_csv_table;

/* One row, on its way into a record. */
typedef struct mrc_cells {
    mrc_csv_table *table;
    const mrc_csv_row *row;
    mrc_input *input;
    mrc_record *record;
    bool has_odd_number; /* NaN, or what may be a filler. */
} mrc_cells;

/* To be called once the layout is settled. */
void mrc_csv_table_begin(mrc_csv_table *table);

/* Fails the input if the row has a cell too many or too few. */
bool mrc_csv_table_fits(const mrc_csv_table *table, const mrc_csv_row *row, mrc_input *input);

/* If the row holds nothing but units, as some tables have under their header, takes them. */
bool mrc_csv_table_take_units(mrc_csv_table *table, const mrc_csv_row *row);

/* Fills the table's numbers; a cell that is none is NaN. Fails the input if the row could be read
 * in two ways. */
bool mrc_cells_parse(mrc_cells *from);

/* Starts the record with what the row says of its whole event: the weight, and the cuts' cells. */
void mrc_cells_begin_event(const mrc_cells *from);

/* The cell and its column's name as the file has them; "" unless the column is from a cell. */
const char *mrc_cells_text(const mrc_cells *from, size_t column);
const char *mrc_cells_name(const mrc_cells *from, size_t column);

/* Whether the cell's number looks like a filler, whatever its unit. */
bool mrc_cells_may_be_filler(const mrc_cells *from, size_t column);

/* The number, with a warning if it is not finite. */
double mrc_cells_value(const mrc_cells *from, size_t column);

/* Makes the number NaN, with a warning. */
void mrc_cells_drop_filler(const mrc_cells *from, size_t column);

static inline bool mrc_cells_have(const mrc_cells *from, size_t column)
{
    return mrc_layout_has(&from->table->layout, column);
}

static inline bool mrc_cells_have_group(const mrc_cells *from, size_t first)
{
    return from->table->has_group[first / mrc_group_size];
}

#endif
