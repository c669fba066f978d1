/* Samples named on a command line, read with their progress and notes shown. */
#ifndef MRC_CLI_SAMPLES_H
#define MRC_CLI_SAMPLES_H

#include "analysis/samples/reading.h"
#include "shell/flags.h"
#include "shell/progress.h"
#include "shell/read_ahead.h"

/* An mrc_listener that prints to standard error. Its context is NULL, or a cli_watcher. */
mrc_listener cli_print_note;

/* Starts zeroed, and outlives the reading. */
typedef struct cli_watcher {
    cli_progress progress;
    cli_read_ahead *ahead;
} cli_watcher;

mrc_reading cli_reading_of(mrc_sample sample, cli_watcher *watcher);

enum { cli_most_samples = 64 };

/* Files that are each a sample, with a number. As a cross section, 0 leaves the file's own. */
typedef struct cli_sample_list {
    size_t count;
    char *paths[cli_most_samples];
    double numbers[cli_most_samples];
} cli_sample_list;

/* Adds FILE or FILE:FB. The text is one of main()'s arguments, and may be cut short. */
cli_parser cli_sample_file; /* cli_sample_list */

/* The reading of file number `index`, with the rest as in `model`. */
mrc_reading cli_reading_in(const cli_sample_list *list, size_t index, mrc_reading model);

#endif
