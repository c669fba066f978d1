/* Keeps a sample's columns up to date: the values that are shown, and the cuts that each event
 * fails. Only what has changed is worked out again. */
#ifndef MRC_VIEWER_COLUMNS_H
#define MRC_VIEWER_COLUMNS_H

#include "data/sample.h"

typedef struct columns {
    const cut_list *cuts;
    quantity shown[2];
    size_t shown_count;
} columns;

/* How many of the first events have all their columns right. */
size_t columns_ready(const columns *wanted, const sample *events);

/* Works on up to this many more. */
void columns_fill(const columns *wanted, sample *events, size_t count);

#endif
