/* The named weights of LHE: <wgt id>, <weight name>, and a list in <weights> whose names are
 * declared before the events. */
#ifndef MRC_EVENTS_LHE_WEIGHTS_H
#define MRC_EVENTS_LHE_WEIGHTS_H

#include "events/formats/markup.h"
#include "events/formats/weight_names.h"

/* Of one file. Starts zeroed but for `wanted`. */
typedef struct mrc_lhe_weights {
    const char *wanted;
    mrc_weight_names by_info, by_id; /* From <weightinfo>, and from <weight> before the events. */
    mrc_weight_names all;            /* Those, and the first event's. */
    bool has_had_event;

    bool is_awaited; /* The wanted weight is in the text that comes next, ... */
    size_t ahead;    /* ... behind this many others. */
    double value;
} mrc_lhe_weights;

/* For each tag of weights before the events. */
void mrc_lhe_weights_declare(mrc_lhe_weights *weights, mrc_piece tag);

/* For each event: begin, note every piece behind its particles, and end. That gives the wanted
 * weight, or NaN if the event lacks it. It fails the input if the whole file does. */
void mrc_lhe_weights_begin(mrc_lhe_weights *weights);
void mrc_lhe_weights_note(mrc_lhe_weights *weights, mrc_piece piece);
double mrc_lhe_weights_end(mrc_lhe_weights *weights, mrc_input *input, uint64_t line,
                           double nominal);

#endif
