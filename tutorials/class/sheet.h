/* Small CSV files, as people and spreadsheets write them. */
#ifndef MRC_TUTORIALS_SHEET_H
#define MRC_TUTORIALS_SHEET_H

#include "common/lesson.h"

enum { most_cells = 32, longest_line = 1024 };

typedef struct sheet {
    const char *path;
    FILE *stream;
    size_t line;
    char separator;                /* That of the header: a comma, a semicolon or a tab. */
    char text[longest_line];       /* The last line. */
    const char *cells[most_cells]; /* Its cells, and "" after the last. */
    size_t cell_count;
} sheet;

void sheet_open(sheet *table, const char *path);

/* Puts the next line that is neither blank nor a # comment into `text`, without the spaces around
 * it. At the end it closes the file and returns false. */
bool sheet_next_line(sheet *table);

/* Parts `text` into `cells`, which uses it up. */
void sheet_part_line(sheet *table);

/* Both of those. */
bool sheet_next_row(sheet *table);

/* Reads the header, and finds the place of each name. Only the first `needed` must be there; the
 * others may get the place of a cell that is always empty. */
void sheet_find_columns(sheet *table, const char *const *names, size_t count, size_t needed,
                        size_t *places);

/* Stops the program with the file, the line and this cause. */
__attribute__((format(printf, 2, 3))) _Noreturn void sheet_fail(const sheet *table,
                                                                const char *format, ...);

/* `text` as one cell, in quotes if it needs them. It lasts until the next call. */
const char *sheet_cell(const char *text);

#endif
