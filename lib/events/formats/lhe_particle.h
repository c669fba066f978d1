/* One particle's line of an LHE event. */
#ifndef MRC_EVENTS_LHE_PARTICLE_H
#define MRC_EVENTS_LHE_PARTICLE_H

#include "events/record.h"

/* Adds the particle to the record, with the links from its mothers. Returns whether it is a beam.
 */
bool mrc_lhe_read_particle(mrc_input *input, const char *text, mrc_record *record);

#endif
