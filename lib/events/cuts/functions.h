/* The functions that an expression may call. */
#ifndef MRC_EVENTS_FUNCTIONS_H
#define MRC_EVENTS_FUNCTIONS_H

#include "events/cuts/expression.h"

typedef struct mrc_function {
    const char *name; /* NULL for an operation that is no function. */
    int arity;

    /* The rest is for those from MRC_DO_COS on, which are all treated alike. */
    double (*value)(double);
    mrc_measure takes, gives; /* MRC_UNSTATED takes anything. */
    mrc_interval range;
    bool is_monotonic;
} mrc_function;

/* By operation, up to the first comparison. */
extern const mrc_function mrc_functions[MRC_DO_LESS];

#endif
