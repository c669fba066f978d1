/* The figure of lesson 5. */
#ifndef MRC_TUTORIALS_FIGURES_TABLE_H
#define MRC_TUTORIALS_FIGURES_TABLE_H

#include "common/samples.h"

/* The events expected of one sample, or of several together. */
typedef struct column {
    mrc_count all, regions[region_count];
} column;

typedef struct table {
    column signals[signal_count], backgrounds[background_count], total;
} table;

void save_table(const table *all);

#endif
