/* The one pair of beams for which a fit simulates. */
#ifndef MRC_FIT_BEAMS_H
#define MRC_FIT_BEAMS_H

#include "analysis/tell.h"

#include <mrc/simulate.h>

/* Starts zeroed. */
typedef struct mrc_fit_beams {
    mrc_vec4 sum; /* The first event's. */
    uint64_t events;

    bool differ;
    mrc_error fault;             /* Then where they first did. */
    struct mrc_seen_beams *seen; /* And those from there on, to find what to advise. */
} mrc_fit_beams;

/* The sum of the beams, which is that of all that an event holds. */
mrc_vec4 mrc_fit_beams_of(const mrc_entry *entry);

/* Takes a selected event of the file `source`. Fails once it knows all that is wrong. */
bool mrc_fit_beams_add(mrc_fit_beams *beams, const mrc_entry *entry, const char *source,
                       mrc_error *error);

/* Fails if the events' beams differ. */
bool mrc_fit_beams_check(const mrc_fit_beams *beams, mrc_error *error);

/* Gives `process` these beams, and says so. Whether the events contradict them is the reader's to
 * say. */
void mrc_fit_beams_apply(const mrc_fit_beams *beams, mrc_process *process, mrc_reporter reporter);

void mrc_fit_beams_free(mrc_fit_beams *beams);

#endif
