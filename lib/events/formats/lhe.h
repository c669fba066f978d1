/* Les Houches event files, versions 1 to 3 (hep-ph/0609017). */
#ifndef MRC_EVENTS_LHE_H
#define MRC_EVENTS_LHE_H

#include "events/formats/markup.h"
#include "events/record.h"

typedef struct mrc_lhe {
    mrc_markup markup;
    bool in_document; /* Between <LesHouchesEvents> and its closing tag. */
    mrc_beams beams;
    double cross_section;
} mrc_lhe;

/* False at the end of the file or when the input has failed. */
bool mrc_lhe_next(mrc_lhe *lhe, mrc_input *input, mrc_record *record);

#endif
