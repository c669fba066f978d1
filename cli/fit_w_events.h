/* The events of mrc fit-w, from any number of files. */
#ifndef MRC_CLI_FIT_W_EVENTS_H
#define MRC_CLI_FIT_W_EVENTS_H

#include "analysis/fit/w_bins.h"
#include "fit_w_beams.h"

typedef enum cli_file_weights {
    CLI_OWN_WEIGHTS,
    CLI_EQUAL_WEIGHTS,
    CLI_CROSS_SECTION_WEIGHTS
} cli_file_weights;
#define CLI_FILE_WEIGHTS "own|equal|cross-section"

typedef struct cli_fit_events {
    mrc_w_event *events;
    size_t count, capacity;
    cli_fit_beams beams;
} cli_fit_events;

/* Prints the cut flow, and how much each of several files counts. Free `list->events` whatever it
 * returns. */
cli_exit cli_read_fit_events(cli_event_files *files, cli_file_weights rule, cli_fit_events *list);

#endif
