/* What our own programs may ask of a reader beyond <mrc/reader.h>. */
#ifndef MRC_EVENTS_READER_DETAILS_H
#define MRC_EVENTS_READER_DETAILS_H

#include "events/select/selector.h"

/* Both describe the last event read, until the next is. */
const mrc_record *mrc_reader_record(const mrc_reader *reader);
const mrc_selector *mrc_reader_selector(const mrc_reader *reader);

mrc_decoder *mrc_reader_decoder(mrc_reader *reader);

#endif
