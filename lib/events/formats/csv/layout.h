/* Which cell of a row holds which quantity, and the steps of working that out from a header. */
#ifndef MRC_EVENTS_CSV_LAYOUT_H
#define MRC_EVENTS_CSV_LAYOUT_H

#include "events/formats/csv/name.h"
#include "events/formats/csv/row.h"

typedef enum mrc_source_kind {
    MRC_NOT_FOUND,
    MRC_LEFT_OUT, /* The user's choices rule it out. */
    MRC_FROM_CELL,
    MRC_CONSTANT,
    MRC_FROM_CODE /* A mass; the constant, which may be NaN, serves where there is no code. */
} mrc_source_kind;

typedef struct mrc_source {
    mrc_source_kind kind;
    size_t place;
    double units_per_gev; /* Or per radian. */
    double constant;
    bool is_asked;    /* The user named this very column. */
    bool has_unit;    /* Somebody has stated it. */
    bool is_doubtful; /* A name such as "id", until a cell shows that it holds PDG codes. */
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

/* The same for the code and the charge alone. */
void mrc_layout_offer_labels(mrc_csv_layout *layout, size_t first, const mrc_csv_names *names,
                             const char *stem);

/* The parts that give a four-momentum: its size, two for its direction, and e or m. */
typedef struct mrc_csv_form {
    size_t parts[4];
} mrc_csv_form;

/* The form that the group has, or comes closest to. */
mrc_csv_form mrc_layout_form(const mrc_csv_layout *layout, size_t first);

/* Whether that is px, py and pz, or pt, eta and phi. */
bool mrc_layout_has_plain_form(const mrc_csv_layout *layout, size_t first);

/* The first column of its form that the group lacks, or MRC_COLUMN_COUNT. */
size_t mrc_layout_gap(const mrc_csv_layout *layout, size_t first);

static inline bool mrc_layout_is_whole(const mrc_csv_layout *layout, size_t first)
{
    return mrc_layout_gap(layout, first) == MRC_COLUMN_COUNT;
}

/* Whether it would be whole with a mass. */
bool mrc_layout_has_momentum(const mrc_csv_layout *layout, size_t first);

/* The stem of the names that the group's momentum is taken from, without their frame. */
bool mrc_layout_stem(const mrc_csv_layout *layout, size_t first, const mrc_csv_names *names,
                     char stem[mrc_key_size]);

/* Keeps the four columns of the group's form, and its code and charge. */
void mrc_layout_keep_four(mrc_csv_layout *layout, size_t first);

#endif
