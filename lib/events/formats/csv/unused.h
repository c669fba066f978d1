/* The warning about columns that are not read, but look as if they would change the result. */
#ifndef MRC_EVENTS_CSV_UNUSED_H
#define MRC_EVENTS_CSV_UNUSED_H

#include "events/formats/csv/table.h"

/* A name whose key is empty is spared. */
void mrc_csv_warn_of_unused(const mrc_csv_table *table, const mrc_csv_names *names,
                            mrc_input *input, uint64_t line);

#endif
