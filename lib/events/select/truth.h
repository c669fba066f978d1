/* Which invisible particles of a generator's record came with V_a. */
#ifndef MRC_EVENTS_TRUTH_H
#define MRC_EVENTS_TRUTH_H

#include "events/select/selector.h"

/* The true I_a of the event that the selector has just selected; NaN if the record does not tell.
 */
mrc_vec4 mrc_true_invisible_a(const mrc_selector *selector, const mrc_record *record);

#endif
