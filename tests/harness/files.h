/* Text, files and programs for a test. What these return lives as long as the test. */
#ifndef MRC_TESTS_FILES_H
#define MRC_TESTS_FILES_H

#include "support/error.h"

#include <stddef.h>

MRC_PRINTF(1, 2) const char *text_of(const char *format, ...);

/* Every `old` in `text` replaced. There must be one. */
const char *replaced(const char *text, const char *old, const char *replacement);

size_t count_in(const char *text, const char *part);

/* Returns `path`. */
const char *write_file(const char *path, const char *text);
const char *read_file(const char *path);
bool file_exists(const char *path);

typedef struct outcome {
    int status;
    const char *out, *err;
} outcome;

/* Runs a shell command, with the programs of this build first on the PATH. */
MRC_PRINTF(1, 2) outcome shell(const char *format, ...);

/* A cell of CSV without quotes, by its column's name; row 0 is the first under the header. */
const char *csv_cell(const char *table, size_t row, const char *column);

/* NaN for an empty cell. */
double csv_number(const char *table, size_t row, const char *column);

#endif
