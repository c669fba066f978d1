/* Unpacking gzip on a second thread. */
#ifndef MRC_EVENTS_READ_AHEAD_H
#define MRC_EVENTS_READ_AHEAD_H

#include "events/text/decoder.h"

typedef struct mrc_read_ahead mrc_read_ahead;

/* NULL if the bytes are not gzip, or no thread can be had. */
mrc_read_ahead *mrc_read_ahead_start(mrc_decoder *decoder);
/* Call it before the decoder is closed. `ahead` may be NULL. */
void mrc_read_ahead_stop(mrc_read_ahead *ahead);

#endif
