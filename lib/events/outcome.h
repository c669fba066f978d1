/* mrc_explain_no_masses(), for the Python package. */
#ifndef MRC_EVENTS_OUTCOME_H
#define MRC_EVENTS_OUTCOME_H

#include "support/array.h"

#include <mrc/reader.h>

typedef struct mrc_outcome {
    uint64_t by_verdict[MRC_REJECTED_EARLIER + 1], by_status[MRC_INVALID_ARGUMENT + 1];
} mrc_outcome;

typedef struct mrc_outcome_warning {
    char cause[200], advice[200];
} mrc_outcome_warning;

static inline mrc_outcome_warning mrc_outcome_explain(const mrc_outcome *all)
{
    mrc_error cause = {0}, advice = {0};
    mrc_explain_no_masses(all->by_verdict, MRC_COUNT(all->by_verdict), all->by_status,
                          MRC_COUNT(all->by_status), &cause, &advice);
    mrc_outcome_warning warning;
    snprintf(warning.cause, sizeof warning.cause, "%.199s", cause.message);
    snprintf(warning.advice, sizeof warning.advice, "%.199s", advice.message);
    return warning;
}

#endif
