/* A progress bar on standard error, if that is a terminal. */
#ifndef MRC_SHELL_PROGRESS_H
#define MRC_SHELL_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct cli_progress {
    bool enabled;
    bool on_screen;
    double next_time;
} cli_progress;

cli_progress cli_progress_start(void);

/* Redraws at most ten times a second. A negative `fraction` shows the count alone. */
void cli_progress_show(cli_progress *progress, double fraction, uint64_t events);

/* Call before printing anything else. */
void cli_progress_clear(cli_progress *progress);

#endif
