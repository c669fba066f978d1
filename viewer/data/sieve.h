/* Keeps a sample's columns up to date: the values that are shown, and the cuts that each event
 * fails. Only what has changed is worked out again. */
#ifndef MRC_VIEWER_SIEVE_H
#define MRC_VIEWER_SIEVE_H

#include "data/sample.h"

typedef struct sieve {
    const cut_list *cuts;
    quantity shown[2];
    size_t shown_count;
} sieve;

/* How many of the first events have all their columns right. */
size_t sieve_ready(const sieve *mesh, const sample *events);

/* Works on up to this many more. */
void sieve_work(const sieve *mesh, sample *events, size_t count);

#endif
