/* The beams among an event's particles. */
#ifndef MRC_EVENTS_FILE_BEAMS_H
#define MRC_EVENTS_FILE_BEAMS_H

#include "events/record.h"

/* To HepMC3 the beams are the particles without a mother. Files that have none also leave out
 * mothers, so ours must have the status of a beam, or else be leptons or protons along the axis.
 * Of more than two, the leptons are the beams and the others an overlay. */
mrc_beams mrc_find_beams(const mrc_record *record);

#endif
