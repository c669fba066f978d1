/* A stream onto a file descriptor that can compress, and that remembers why a write failed. A plain
 * stream keeps only the fact, and errno has moved on by the time that anyone asks. */
#ifndef MRC_SUPPORT_SINK_H
#define MRC_SUPPORT_SINK_H

#include <stdbool.h>
#include <stdio.h>

typedef struct mrc_sink mrc_sink;

/* The sink owns `descriptor` from now on, even if it fails: then it returns NULL and sets errno. */
mrc_sink *mrc_sink_open(int descriptor, bool is_gzip);

/* It lives until the sink is closed, and has no fileno(). */
FILE *mrc_sink_stream(const mrc_sink *sink);

typedef enum mrc_sink_ending {
    MRC_SINK_CUT_SHORT, /* gzip gets no trailer, so that no reader takes it for whole. */
    MRC_SINK_WHOLE,
    MRC_SINK_WHOLE_ON_DISK
} mrc_sink_ending;

/* Returns the errno of the first failure since it was opened, or 0. */
int mrc_sink_close(mrc_sink *sink, mrc_sink_ending ending);

#endif
