/* The user's own word on the columns: OURS=THEIRS,... and the name of the weight. */
#ifndef MRC_EVENTS_CSV_MAP_H
#define MRC_EVENTS_CSV_MAP_H

#include "events/formats/csv/layout.h"

#include <mrc/selection.h>

enum { mrc_longest_mapped_name = 128 };

typedef struct mrc_mapping {
    bool is_given;
    char theirs[mrc_longest_mapped_name]; /* Empty leaves ours out. */
    mrc_csv_name unit;                    /* That which was written behind our name. */
} mrc_mapping;

typedef struct mrc_csv_map {
    const mrc_selection *selection;
    mrc_mapping groups[mrc_group_count], columns[MRC_COLUMN_COUNT];
    /* unit=MeV, theta=deg and phi=deg, for the columns that state none. */
    mrc_csv_name energy_unit, theta_unit, phi_unit;
    bool pairs_charged; /* pair=charged */
} mrc_csv_map;

/* `map` starts zeroed. Fails the input if the text cannot be understood. */
bool mrc_csv_map_parse(mrc_csv_map *map, mrc_input *input, const mrc_selection *selection);

/* Fills an empty layout. If the header lacks a name, returns false and says so in `error`. */
bool mrc_csv_map_apply(const mrc_csv_map *map, const mrc_csv_names *names, mrc_csv_layout *layout,
                       mrc_error *error);

/* Gives the user's units to the columns that state none. */
void mrc_csv_map_settle_units(const mrc_csv_map *map, const mrc_csv_names *names,
                              mrc_csv_layout *layout);

#endif
