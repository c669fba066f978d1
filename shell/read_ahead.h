/* Unpacks a gzip file on a second thread while the first parses it. The library itself starts no
 * thread, since a program that uses it may fork. */
#ifndef MRC_SHELL_READ_AHEAD_H
#define MRC_SHELL_READ_AHEAD_H

#include <mrc/reader.h>

typedef struct cli_read_ahead cli_read_ahead;

/* NULL if there is nothing to gain, or no thread to be had; the reader works either way. */
cli_read_ahead *cli_read_ahead_start(mrc_reader *reader);

/* After this the reader may only be asked for its warnings, and closed. `ahead` may be NULL. */
void cli_read_ahead_stop(cli_read_ahead *ahead);

#endif
