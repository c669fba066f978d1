/* Samples named on a command line, read with their progress and notes shown. */
#ifndef MRC_CLI_SAMPLES_H
#define MRC_CLI_SAMPLES_H

#include "shell/cut_flow.h"
#include "shell/flags.h"
#include "shell/progress.h"
#include "shell/values.h"

#include <mrc/dataset.h>

/* An mrc_listener that prints to standard error. Its context is NULL, or a cli_watcher. */
mrc_listener cli_print_note;

/* Starts zeroed but for `flow`, and outlives the datasets that it watches. */
typedef struct cli_watcher {
    cli_cut_flow *flow; /* Counts every event, unless it is NULL. */
    bool has_warned;
    cli_progress progress;
} cli_watcher;

mrc_dataset *cli_dataset_of(mrc_sample sample, mrc_dataset_options options, cli_watcher *watcher);

/* Of the FILE[:FB] number `index`, with the rest as in `model`. */
mrc_dataset *cli_dataset_in(const cli_sample_list *list, size_t index, mrc_sample model,
                            mrc_role role, cli_watcher *watcher);

#endif
