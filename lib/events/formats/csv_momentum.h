/* A four-momentum from the cells of one row. */
#ifndef MRC_EVENTS_CSV_MOMENTUM_H
#define MRC_EVENTS_CSV_MOMENTUM_H

#include "events/formats/csv_header.h"
#include "events/formats/csv_number.h"

#include <mrc/vector.h>

/* From the group that starts at column `first`. One that is not required may be left out whole, and
 * is then zero. Returns whether it is there. */
bool mrc_csv_momentum(const mrc_csv_header *header, mrc_input *input, const mrc_csv_number *numbers,
                      size_t first, bool required, mrc_vec4 *p);

#endif
