/* A detector sees a particle that decays beyond it as a stable one, and nothing of its products. */
#ifndef MRC_EVENTS_FAR_DECAYS_H
#define MRC_EVENTS_FAR_DECAYS_H

#include "events/record.h"

/* Makes each such particle final in place of its products. False if memory ran out. */
bool mrc_undo_far_decays(mrc_record *record, mrc_input *input);

#endif
