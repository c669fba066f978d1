/* Les Houches event files, versions 1 to 3 (hep-ph/0609017). */
#ifndef MRC_EVENTS_LHE_H
#define MRC_EVENTS_LHE_H

#include "events/formats/lhe_weights.h"
#include "events/record.h"

/* What <init> says. */
typedef struct mrc_lhe_init {
    mrc_beams beams;
    double cross_section;
    bool weights_are_pb;
    bool has_had_event;
} mrc_lhe_init;

typedef struct mrc_lhe {
    mrc_markup markup;
    bool in_document; /* Between <LesHouchesEvents> and its closing tag. */
    mrc_origin origin;
    mrc_lhe_init init;
    mrc_lhe_weights weights;
} mrc_lhe;

/* `weight_name` may be NULL, and must outlive `lhe`. */
void mrc_lhe_open(mrc_lhe *lhe, const char *weight_name);

/* False at the end of the file or when the input has failed. */
bool mrc_lhe_next(mrc_lhe *lhe, mrc_input *input, mrc_record *record);

#endif
