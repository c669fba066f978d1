/* Why a whole run of events gave no masses, for every front end to warn of. */
#ifndef MRC_EVENTS_OUTCOME_H
#define MRC_EVENTS_OUTCOME_H

#include <mrc/selection.h>
#include <mrc/status.h>
#include <stdint.h>

/* Numbers of events. Starts zeroed. */
typedef struct mrc_outcome {
    uint64_t by_verdict[MRC_REJECTED_EARLIER + 1];
    uint64_t by_status[MRC_INVALID_ARGUMENT + 1]; /* Of those that were selected. */
} mrc_outcome;

typedef struct mrc_outcome_warning {
    char cause[200];    /* Empty if an event has a solution, or if there are no events. */
    const char *advice; /* May be empty. */
} mrc_outcome_warning;

mrc_outcome_warning mrc_outcome_explain(const mrc_outcome *outcome);

/* What a user could try about events with this verdict. */
const char *mrc_verdict_advice(mrc_verdict verdict);

#endif
