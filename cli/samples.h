/* Samples named on a command line, read with their progress and notes shown. */
#ifndef MRC_CLI_SAMPLES_H
#define MRC_CLI_SAMPLES_H

#include "analysis/samples/reading.h"
#include "shell/flags.h"
#include "shell/progress.h"
#include "shell/read_ahead.h"
#include "shell/values.h"

/* An mrc_listener that prints to standard error. Its context is NULL, or a cli_watcher. */
mrc_listener cli_print_note;

/* Starts zeroed, and outlives the reading. */
typedef struct cli_watcher {
    cli_progress progress;
    cli_read_ahead *ahead;
} cli_watcher;

mrc_reading cli_reading_of(mrc_sample sample, cli_watcher *watcher);

/* The reading of file number `index`, with the rest as in `model`. */
mrc_reading cli_reading_in(const cli_sample_list *list, size_t index, mrc_reading model);

#endif
