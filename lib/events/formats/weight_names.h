/* Which of an event's weights is the nominal one, and which the one that the user has named. */
#ifndef MRC_EVENTS_WEIGHT_NAMES_H
#define MRC_EVENTS_WEIGHT_NAMES_H

#include "events/text/fields.h"
#include "events/text/name_list.h"

/* The best match so far. A rank of 0 is none. */
typedef struct mrc_weight_place {
    size_t index;
    int rank;
} mrc_weight_place;

/* Starts zeroed. */
typedef struct mrc_weight_names {
    mrc_name_list list;
    mrc_weight_place nominal, wanted;
} mrc_weight_names;

/* `wanted` may be NULL. */
void mrc_weight_names_add(mrc_weight_names *names, mrc_word name, const char *wanted);

/* Whether generators call their nominal weight so. */
bool mrc_is_nominal_name(const char *name);

/* Fails the input, and lists the names that there are. */
void mrc_weight_names_refuse(const mrc_weight_names *names, mrc_input *input, uint64_t line,
                             const char *wanted);

#endif
