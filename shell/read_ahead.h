/* mrc_reader_read_ahead(), for cli/samples.c. */
#ifndef MRC_SHELL_READ_AHEAD_H
#define MRC_SHELL_READ_AHEAD_H

#include <mrc/reader.h>

typedef struct cli_read_ahead cli_read_ahead;
#define cli_read_ahead_start(reader) (mrc_reader_read_ahead(reader), NULL)
#define cli_read_ahead_stop(ahead) ((void)(ahead))

#endif
