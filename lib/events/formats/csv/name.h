/* The name of a CSV column, reduced to what it says, and the quantities that we read. */
#ifndef MRC_EVENTS_CSV_NAME_H
#define MRC_EVENTS_CSV_NAME_H

#include <stdbool.h>
#include <stddef.h>

/* A group of columns is one four-momentum, in any of the forms of layout.c, and what it is of. */
enum {
    MRC_E,
    MRC_PX,
    MRC_PY,
    MRC_PZ,
    MRC_PT,
    MRC_ETA,
    MRC_PHI,
    MRC_M,
    MRC_P,
    MRC_THETA,
    MRC_COS_THETA,
    mrc_momentum_parts,
    MRC_PDG = mrc_momentum_parts,
    MRC_CHARGE,
    mrc_group_size
};

typedef enum mrc_column {
    MRC_COLUMN_A = 0,
    MRC_COLUMN_B = mrc_group_size,
    MRC_COLUMN_MISS = 2 * mrc_group_size,
    MRC_COLUMN_R = 3 * mrc_group_size,
    MRC_COLUMN_BEAM = 4 * mrc_group_size, /* Both together. */
    MRC_COLUMN_BEAM_1 = 5 * mrc_group_size,
    MRC_COLUMN_BEAM_2 = 6 * mrc_group_size,
    MRC_COLUMN_PARTICLE = 7 * mrc_group_size, /* Of a table with one row for each. */
    MRC_COLUMN_SQRT_S = 8 * mrc_group_size,
    MRC_COLUMN_WEIGHT,
    MRC_COLUMN_BEAM_ENERGY, /* Of each of two equal beams. */
    MRC_COLUMN_CROSSING_ANGLE,
    MRC_COLUMN_EVENT,
    MRC_COLUMN_SUBENTRY,
    MRC_COLUMN_STATUS,
    MRC_COLUMN_RUN,
    MRC_COLUMN_COUNT
} mrc_column;

enum { mrc_key_size = 48, mrc_group_count = 8 };

/* The part of its group, or mrc_group_size for a column that stands alone. */
static inline size_t mrc_part_of(size_t column)
{
    return column < MRC_COLUMN_SQRT_S ? column % mrc_group_size : mrc_group_size;
}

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

/* What a column is measured in. */
mrc_unit_kind mrc_unit_kind_of(size_t column);

/* 0 if the name's unit is unknown or does not suit the column. */
double mrc_units_per_gev(const mrc_csv_name *name, size_t column);

/* Whether a key names this part of the four-momentum `stem`: "mu1px", "pxmu1", "mupx1" and "pmu1x"
 * are all the px of "mu1". Returns the rank of the word for the part, likeliest 1, or else 0. */
size_t mrc_key_is_part(const char *key, const char *stem, size_t part);

/* Words for a code from this rank on, such as "id", often mean something else. */
enum { mrc_first_doubtful_code_word = 6 };

/* If the key can be the px, pt or phi of something, gives that stem. */
bool mrc_stem_of(const char *key, char stem[mrc_key_size]);

/* "p1", "pa" and "pmu1" are "1", "a" and "mu1", but "photon" stays. */
const char *mrc_stem_without_p(const char *stem);

/* "mu1cms", "mu1star" and "cmmu1" become "mu1". */
void mrc_stem_drop_frame(char stem[mrc_key_size]);

/* Whether a column's name says that it is in the collision's frame, as "px_CMS" and "px*" do. */
bool mrc_names_collision_frame(const char *cell);

/* Whether it is the name of an absolute value, as "|cos_theta|" and "abs(eta)" are. */
bool mrc_names_absolute_value(const char *cell);

/* The position of `key` among blank-separated words, counted from 1, or 0. */
size_t mrc_key_among(const char *key, const char *words);

#endif
