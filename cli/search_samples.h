/* The files of one process, searched and normalised to a luminosity. */
#ifndef MRC_CLI_SEARCH_SAMPLES_H
#define MRC_CLI_SEARCH_SAMPLES_H

#include "analysis/search.h"
#include "common/event_files.h"

typedef struct cli_sample {
    char *const *paths;
    size_t path_count;
    double cross_section; /* In fb; 0 takes the files' own. */
    const char *remedy;   /* For files that have none. */
} cli_sample;

/* Adds the sample's expected events to `total`. An error has been printed unless it is CLI_GO_ON.
 */
cli_exit cli_search_sample(cli_sample sample, mrc_selection selection, double luminosity,
                           mrc_yields *total);

#endif
