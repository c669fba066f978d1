#include "harness/files.h"

#include "harness/test.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct block {
    struct block *next;
    char text[];
} block;

/* Keeps them reachable, so that the leak checker reports only the product's leaks. */
static block *volatile blocks;

static char *new_text(size_t length)
{
    block *added = calloc(1, sizeof *added + length + 1);
    if (added == NULL) {
        abort();
    }
    added->next = blocks;
    blocks = added;
    return added->text;
}

MRC_PRINTF(1, 0) static const char *format_text(const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, again);
    va_end(again);
    char *text = new_text(length);
    vsnprintf(text, length + 1, format, arguments);
    return text;
}

const char *text_of(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = format_text(format, arguments);
    va_end(arguments);
    return text;
}

size_t count_in(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)) != NULL; text += strlen(part)) {
        count++;
    }
    return count;
}

const char *replaced(const char *text, const char *old, const char *replacement)
{
    EXPECT_HAS(text, old);
    char *result = new_text(strlen(text) + count_in(text, old) * strlen(replacement));
    char *end = result;
    for (const char *found; (found = strstr(text, old)) != NULL; text = found + strlen(old)) {
        end += sprintf(end, "%.*s%s", (int)(found - text), text, replacement);
    }
    memcpy(end, text, strlen(text) + 1);
    return result;
}

const char *write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "wb");
    ck_assert(file != NULL && fputs(text, file) >= 0 && fclose(file) == 0);
    return path;
}

const char *read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file != NULL && fseek(file, 0, SEEK_END) == 0, "cannot read %s", path);
    const size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = new_text(size);
    ck_assert(fread(text, 1, size, file) == size && fclose(file) == 0);
    return text;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

outcome shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = format_text(format, arguments);
    va_end(arguments);
    const int status = system(
        text_of("PATH='%s':\"$PATH\"; { %s\n} </dev/null >.out 2>.err", BUILD_FOLDER, command));
    ck_assert(WIFEXITED(status));
    return (outcome){WEXITSTATUS(status), read_file(".out"), read_file(".err")};
}

/* NULL past the last. */
static const char *cell_at(const char *line, size_t place)
{
    for (; place > 0; place--) {
        line += strcspn(line, ",\n");
        if (*line++ != ',') {
            return NULL;
        }
    }
    return text_of("%.*s", (int)strcspn(line, ",\r\n"), line);
}

const char *csv_cell(const char *table, size_t row, const char *column)
{
    size_t place = 0;
    const char *name = NULL;
    while ((name = cell_at(table, place)) != NULL && strcmp(name, column) != 0) {
        place++;
    }
    for (size_t i = 0; i <= row && table != NULL; i++) {
        table = strchr(table + 1, '\n');
    }
    const char *cell = name != NULL && table != NULL ? cell_at(table + 1, place) : NULL;
    if (cell == NULL) {
        ck_abort_msg("row %zu has no %s", row, column);
    }
    return cell;
}

double csv_number(const char *table, size_t row, const char *column)
{
    const char *cell = csv_cell(table, row, column);
    return *cell != '\0' ? strtod(cell, NULL) : NAN;
}
