/* The name of a CSV column, reduced to what it says, and the quantities that we read. */
#ifndef MRC_EVENTS_CSV_NAME_H
#define MRC_EVENTS_CSV_NAME_H

#include <stdbool.h>
#include <stddef.h>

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

enum { mrc_key_size = 48, mrc_group_count = 4 };

typedef enum mrc_unit_kind {
    MRC_NO_UNIT,
    MRC_ENERGY_UNIT,
    MRC_ANGLE_UNIT,
    MRC_UNKNOWN_UNIT
} mrc_unit_kind;

/* "Mu+ Px (MeV)" has the key "mupluspx". */
typedef struct mrc_csv_name {
    char key[mrc_key_size];
    mrc_unit_kind unit;
    double units_per_gev; /* Or per radian. */
} mrc_csv_name;

mrc_csv_name mrc_csv_name_of(const char *cell);

const char *mrc_column_name(size_t column);
const char *mrc_group_name(size_t first_column);

/* The column that a cell such as "a_e" or "A E (MeV)" names in our own files, or MRC_COLUMN_COUNT.
 * Its unit is 0 if it is unknown. */
size_t mrc_own_column(const char *cell, double *units_per_gev);

/* 0 if the name's unit is unknown or does not suit the column. */
double mrc_units_per_gev(const mrc_csv_name *name, size_t column);

/* Whether a key names this part of the four-momentum `stem`: "mu1px", "pxmu1", "mupx1" and "pmu1x"
 * are all the px of "mu1". */
bool mrc_key_is_part(const char *key, const char *stem, size_t part);

/* If the key can be the px or the pt of something, gives that stem. */
bool mrc_stem_of(const char *key, char stem[mrc_key_size]);

/* The position of `key` among blank-separated words, counted from 1, or 0. */
size_t mrc_key_among(const char *key, const char *words);

#endif
