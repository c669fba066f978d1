/* An output file that appears whole or not at all. A failure stops the program. */
#ifndef MRC_TUTORIALS_WHOLE_FILE_H
#define MRC_TUTORIALS_WHOLE_FILE_H

#include <limits.h>
#include <zlib.h>

typedef struct whole_file {
    gzFile stream; /* Write to it with gzputs() and gzprintf(). */
    const char *name;
    char path[PATH_MAX];
    char draft[PATH_MAX + 32]; /* Where it grows; empty for a pipe or a device. */
} whole_file;

/* The text is compressed only if the name ends in `.gz`. */
whole_file whole_file_open(const char *name);

void whole_file_close(whole_file file);

#endif
