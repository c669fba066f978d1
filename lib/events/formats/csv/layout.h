/* Which cell of a row holds which quantity, and the steps of working that out from a header. */
#ifndef MRC_EVENTS_CSV_LAYOUT_H
#define MRC_EVENTS_CSV_LAYOUT_H

#include "events/formats/csv/name.h"
#include "events/formats/csv/row.h"

typedef enum mrc_source_kind {
    MRC_NOT_FOUND,
    MRC_LEFT_OUT, /* The user's choices rule it out. */
    MRC_FROM_CELL,
    MRC_CONSTANT
} mrc_source_kind;

typedef struct mrc_source {
    mrc_source_kind kind;
    size_t place;
    double units_per_gev; /* Or per radian. */
    double constant;
} mrc_source;

typedef struct mrc_csv_layout {
    mrc_source of[MRC_COLUMN_COUNT];
} mrc_csv_layout;

/* A row that may be a header. */
typedef struct mrc_csv_names {
    const mrc_csv_row *row;
    mrc_csv_name *list; /* One for each cell. */
} mrc_csv_names;

static inline bool mrc_layout_has(const mrc_csv_layout *layout, size_t column)
{
    return layout->of[column].kind >= MRC_FROM_CELL;
}

bool mrc_layout_uses(const mrc_csv_layout *layout, size_t place);

/* Takes a cell for a column, unless either is spoken for or the unit does not suit. */
bool mrc_layout_offer(mrc_csv_layout *layout, size_t column, size_t place, double units_per_gev);

/* Offers every cell that names a part of the four-momentum `stem` to the group at `first`. */
void mrc_layout_offer_stem(mrc_csv_layout *layout, size_t first, const mrc_csv_names *names,
                           const char *stem);

/* The first column that the group lacks, or MRC_COLUMN_COUNT. */
size_t mrc_layout_gap(const mrc_csv_layout *layout, size_t first);

/* Keeps the four columns of the group that will be used: px, py and pz before pt, eta and phi, and
 * e before m. */
void mrc_layout_keep_four(mrc_csv_layout *layout, size_t first);

#endif
