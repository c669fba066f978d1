#include "sheet.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>
#include <strings.h>

void sheet_open(sheet *table, const char *path)
{
    *table = (sheet){.path = path, .stream = fopen(path, "r")};
    if (table->stream == NULL) {
        lesson_fail("%s: %s", path, strerror(errno));
    }
}

void sheet_fail(const sheet *table, const char *format, ...)
{
    char cause[2 * longest_line];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    lesson_fail("%s:%zu: %s", table->path, table->line, cause);
}

static char *trimmed(char *text, const char *spaces)
{
    text += strspn(text, spaces);
    size_t length = strlen(text);
    while (length > 0 && strchr(spaces, text[length - 1]) != NULL) {
        text[--length] = '\0';
    }
    return text;
}

bool sheet_next_line(sheet *table)
{
    char line[longest_line];
    while (fgets(line, sizeof line, table->stream) != NULL) {
        table->line++;
        if (strchr(line, '\n') == NULL && !feof(table->stream)) {
            sheet_fail(table, "the line is too long or is no text; save the file as CSV in UTF-8");
        }
        const size_t byte_order_mark = strncmp(line, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
        const char *text = trimmed(line + byte_order_mark, " \r\n");
        if (text[strspn(text, ",; \t")] != '\0' && text[0] != '#') {
            snprintf(table->text, sizeof table->text, "%s", text);
            return true;
        }
    }
    if (ferror(table->stream)) {
        lesson_fail("%s: %s", table->path, strerror(errno));
    }
    (void)fclose(table->stream);
    return false;
}

static void add_cell(sheet *table, char *cell)
{
    if (table->cell_count == most_cells - 1) {
        sheet_fail(table, "there are too many cells");
    }
    table->cells[table->cell_count++] = trimmed(cell, " \t");
}

void sheet_part_line(sheet *table)
{
    if (table->separator == '\0') {
        const char *first = strpbrk(table->text, ",;\t");
        table->separator = *(first != NULL ? first : ",");
    }
    table->cell_count = 0;
    char *cell = table->text;
    char *end = cell;
    bool is_quoted = false;
    for (const char *next = table->text;; next++) {
        const char letter = *next;
        if (letter == '\0' || (letter == table->separator && !is_quoted)) {
            *end++ = '\0';
            add_cell(table, cell);
            cell = end;
        } else if (letter != '"' || (is_quoted && next[1] == '"')) {
            *end++ = letter;
            next += letter == '"' ? 1 : 0;
        } else {
            is_quoted = !is_quoted;
        }
        if (letter == '\0') {
            break;
        }
    }
    if (is_quoted) {
        sheet_fail(table, "a quote is not closed");
    }
    for (size_t i = table->cell_count; i < most_cells; i++) {
        table->cells[i] = "";
    }
}

bool sheet_next_row(sheet *table)
{
    const bool has_line = sheet_next_line(table);
    if (has_line) {
        sheet_part_line(table);
    }
    return has_line;
}

void sheet_find_columns(sheet *table, const char *const *names, size_t count, size_t needed,
                        size_t *places)
{
    if (!sheet_next_row(table)) {
        lesson_fail("%s: the file is empty", table->path);
    }
    for (size_t i = 0; i < count; i++) {
        places[i] = 0;
        while (places[i] < most_cells - 1 && strcasecmp(table->cells[places[i]], names[i]) != 0) {
            places[i]++;
        }
        if (i < needed && places[i] == most_cells - 1) {
            sheet_fail(table, "the header has no column '%s'", names[i]);
        }
    }
}

const char *sheet_cell(const char *text)
{
    static char cell[2 * longest_line + 2];
    if (strpbrk(text, ",;\"") == NULL) {
        return text;
    }
    char *end = cell;
    *end++ = '"';
    for (; *text != '\0'; text++) {
        if (*text == '"') {
            *end++ = '"';
        }
        *end++ = *text;
    }
    memcpy(end, "\"", 2);
    return cell;
}
