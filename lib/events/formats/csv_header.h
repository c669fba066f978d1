/* Which column of a CSV file holds which quantity. */
#ifndef MRC_EVENTS_CSV_HEADER_H
#define MRC_EVENTS_CSV_HEADER_H

#include "events/formats/csv_row.h"

/* A four-momentum is e, px, py and pz; pt, eta and phi may stand for the momentum, and m for e. */
enum { MRC_E, MRC_PX, MRC_PY, MRC_PZ, MRC_PT, MRC_ETA, MRC_PHI, MRC_M, mrc_group_size };

typedef enum mrc_column {
    MRC_COLUMN_A = 0,
    MRC_COLUMN_B = mrc_group_size,
    MRC_COLUMN_MISS = 2 * mrc_group_size,
    MRC_COLUMN_R = 3 * mrc_group_size,
    MRC_COLUMN_SQRT_S = 4 * mrc_group_size,
    MRC_COLUMN_WEIGHT,
    MRC_COLUMN_COUNT
} mrc_column;

typedef struct mrc_csv_header {
    size_t cell_count;
    size_t width;               /* Up to the last column with a name. */
    bool has[MRC_COLUMN_COUNT]; /* Of a group, just the four that are used. */
    size_t place[MRC_COLUMN_COUNT];
    double units_per_gev[MRC_COLUMN_COUNT]; /* Or per radian. */
} mrc_csv_header;

const char *mrc_column_name(size_t column);

/* How many cells of the row are names of our columns. */
size_t mrc_csv_count_names(const mrc_csv_row *row);

/* Fails the input if a column is missing, doubled or in an unknown unit. */
bool mrc_csv_header_read(mrc_csv_header *header, mrc_input *input, const mrc_csv_row *row);

#endif
