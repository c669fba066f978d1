/* LHC Olympics files, as PGS, Delphes and MadAnalysis write their reconstructed objects. */
#ifndef MRC_EVENTS_LHCO_H
#define MRC_EVENTS_LHCO_H

#include "events/record.h"

/* Starts zeroed. */
typedef struct mrc_lhco {
    uint64_t event_line;       /* Of the line that opens the next event; 0 if none has been read. */
    bool ends_with_missing_et; /* The last event did. */
} mrc_lhco;

/* To be shown each line from the start. True at the first object of an event. */
bool mrc_lhco_detect(mrc_lhco *lhco, const mrc_input *input, const char *line);

/* Fails the input if the selection needs what the format lacks. */
bool mrc_lhco_suits(mrc_input *input, const mrc_selection *selection);

/* False at the end of the file or when the input has failed. */
bool mrc_lhco_next(mrc_lhco *lhco, mrc_input *input, mrc_record *record);

#endif
