/* Signs, in a group of events, that their masses are not what the user is after. */
#ifndef MRC_EVENTS_PLAUSIBILITY_H
#define MRC_EVENTS_PLAUSIBILITY_H

#include "events/select/selector.h"

/* Starts zeroed. */
typedef struct mrc_plausibility {
    size_t events, selected, far_from_solved;
    bool has_recoil, has_missing;
    size_t soft_pairs, hadron_pairs; /* That a table of particles loses. */
} mrc_plausibility;

/* After the selector. */
void mrc_plausibility_note(mrc_plausibility *plausibility, const mrc_record *record,
                           const mrc_selector *selector);

/* Warns of the group that starts at `line`, and begins another. */
void mrc_plausibility_conclude(mrc_plausibility *plausibility, mrc_input *input, uint64_t line);

#endif
