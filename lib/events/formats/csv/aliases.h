/* The names that other people commonly give our columns. */
#ifndef MRC_EVENTS_CSV_ALIASES_H
#define MRC_EVENTS_CSV_ALIASES_H

#include "events/formats/csv/layout.h"

/* Fills what the layout lacks, wherever the names leave no doubt. */
void mrc_csv_add_aliases(mrc_csv_layout *layout, const mrc_csv_names *names);

enum { mrc_most_stems = 64 };

typedef struct mrc_csv_stems {
    char stems[mrc_most_stems][mrc_key_size];
    size_t count;
} mrc_csv_stems;

/* The stems of the header's momenta. */
void mrc_csv_find_stems(const mrc_csv_names *names, mrc_csv_stems *list);

/* Leaves the stems that could be V systems or particles. */
void mrc_csv_drop_other_stems(mrc_csv_stems *list);

/* The cell with the likeliest of these blank-separated names, or the row's count. */
size_t mrc_csv_find_name(const mrc_csv_names *names, const char *aliases);

/* Whether the layout is, or was meant to be, that of one row for each particle. */
bool mrc_layout_is_of_particles(const mrc_csv_layout *layout);

#endif
