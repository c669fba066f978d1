/* The inside of a preselection and its regions. */
#ifndef MRC_ANALYSIS_REGIONS_H
#define MRC_ANALYSIS_REGIONS_H

#include "events/cuts/expression.h"

#include <mrc/search.h>

typedef struct mrc_condition {
    mrc_expression *cut;
    char *label; /* NULL if it has none. */
    uint64_t line;
} mrc_condition;

typedef struct mrc_signal_region {
    char *name;
    size_t first, count; /* Among the conditions. */
} mrc_signal_region;

struct mrc_regions {
    char *source;
    char all_cuts[4096]; /* Those that name a column, as far as they fit. */
    mrc_visible visible;
    double sqrt_s;     /* What the cuts were made for; 0 if it is not stated. */
    double systematic; /* The share by which the background is uncertain. */
    bool needs_jets, needs_columns;

    mrc_condition *conditions; /* Those of the preselection come first. */
    size_t condition_count, condition_capacity, preselection_count;
    mrc_signal_region *list;
    size_t count, capacity;

    mrc_error *warnings; /* About the settings and the headings. */
    size_t warning_count;
};

/* Whether `header`, which is NULL for all but CSV, has the columns that the cuts name. */
bool mrc_regions_check(const mrc_regions *regions, const mrc_csv_row *header, mrc_error *error);

#endif
