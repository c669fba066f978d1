/* What a generator's record says really happened on the two sides. */
#ifndef MRC_EVENTS_TRUTH_H
#define MRC_EVENTS_TRUTH_H

#include "events/select/selector.h"

/* Side a, then side b. A side is NaN if the record does not tell. */
typedef struct mrc_truth {
    mrc_vec4 invisible[2];
    /* With all that came of its decay, such as a photon that is no part of V. */
    mrc_vec4 parent[2];
} mrc_truth;

/* For the entry that the selector has just made from the record. */
mrc_truth mrc_truth_of(const mrc_selector *selector, const mrc_record *record,
                       const mrc_entry *entry);

#endif
