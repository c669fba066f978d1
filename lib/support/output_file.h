/* An output file that appears whole or not at all. */
#ifndef MRC_SUPPORT_OUTPUT_FILE_H
#define MRC_SUPPORT_OUTPUT_FILE_H

#include <mrc/error.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct mrc_output_file {
    FILE *stream;
    const char *name; /* The caller's, for messages. */
    char *target;
    char *draft; /* Written first, beside the target. NULL for a device or a pipe. */
} mrc_output_file;

/* After success, end with exactly one of commit and discard. */
bool mrc_output_file_open(mrc_output_file *file, const char *path, mrc_error *error);
bool mrc_output_file_commit(mrc_output_file *file, mrc_error *error);
void mrc_output_file_discard(mrc_output_file *file);

#endif
