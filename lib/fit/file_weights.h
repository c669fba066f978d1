/* How much each of several files counts in the W fit. */
#ifndef MRC_FIT_FILE_WEIGHTS_H
#define MRC_FIT_FILE_WEIGHTS_H

#include "analysis/tell.h"
#include "fit/w/bins.h"

typedef enum mrc_file_weights {
    MRC_OWN_WEIGHTS,
    MRC_EQUAL_WEIGHTS,
    MRC_CROSS_SECTION_WEIGHTS
} mrc_file_weights;

typedef struct mrc_file_share {
    const char *path;
    size_t first, count;  /* Among the fit's events. */
    double all_weights;   /* Of its events, selected or not. */
    double cross_section; /* 0 if it states none. */

    unsigned channels; /* One bit for each that it has events in. */
    double sizes;      /* Σ|w| of those that are fitted. */
} mrc_file_share;

/* Scales the events' weights by the rule and, if there are several files, tells what each counts.
 */
bool mrc_weigh_files(mrc_file_weights rule, mrc_file_share *shares, size_t count,
                     mrc_w_event *events, mrc_ear ear, mrc_error *error);

#endif
