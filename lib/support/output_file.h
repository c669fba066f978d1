/* An output file that appears whole or not at all, as gzip if its name ends in .gz. A device, a
 * pipe or an open descriptor cannot be replaced, so it is written as the output comes. */
#ifndef MRC_SUPPORT_OUTPUT_FILE_H
#define MRC_SUPPORT_OUTPUT_FILE_H

#include "support/sink.h"

#include <mrc/error.h>

typedef struct mrc_output_file {
    FILE *stream; /* A failed write marks it, and the commit tells the cause. */
    bool is_terminal;
    const char *name; /* The caller's, for messages. */
    char *target;
    char *draft; /* Written first, beside the target. NULL if there is no file to replace. */
    mrc_sink *sink;
} mrc_output_file;

/* After success, end with exactly one of commit and discard. */
bool mrc_output_file_open(mrc_output_file *file, const char *path, mrc_error *error);
bool mrc_output_file_open_stdout(mrc_output_file *file, mrc_error *error);

/* Ends the writing, and leaves only the renaming to the commit. Between the two, a second output
 * can be written, so that neither is replaced if either fails. A failure discards the file. */
bool mrc_output_file_finish(mrc_output_file *file, mrc_error *error);
bool mrc_output_file_commit(mrc_output_file *file, mrc_error *error);
void mrc_output_file_discard(mrc_output_file *file);

/* Whether a file could be made there, ahead of long work. It changes nothing, and opens no pipe. */
bool mrc_output_file_try(const char *path, mrc_error *error);

/* The ending of `path`, such as ".xz", if it promises a packing that we cannot write; or NULL. */
const char *mrc_output_file_foreign_ending(const char *path);

/* Where `path` ends in `ending`, in either case; or NULL. */
const char *mrc_path_ending(const char *path, const char *ending);

#endif
