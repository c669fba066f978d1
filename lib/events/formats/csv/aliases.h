/* The names that other people commonly give our columns. */
#ifndef MRC_EVENTS_CSV_ALIASES_H
#define MRC_EVENTS_CSV_ALIASES_H

#include "events/formats/csv/layout.h"
#include "events/text/name_list.h"

/* Fills what the layout lacks, wherever the names leave no doubt. */
void mrc_csv_add_aliases(mrc_csv_layout *layout, const mrc_csv_names *names);

/* The stems of the header's four-momenta, for the user to choose from. */
mrc_name_list mrc_csv_stems(const mrc_csv_names *names);

/* The unused columns whose names suggest that they would change the result. */
mrc_name_list mrc_csv_ignored(const mrc_csv_layout *layout, const mrc_csv_names *names);

#endif
