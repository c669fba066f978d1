#include "events/formats/csv/row.h"

#include "support/array.h"

static bool begin_cell(mrc_csv_row *row, mrc_input *input)
{
    if (row->count == mrc_most_columns) {
        return mrc_input_fail(input, "the row has more than the limit of %d cells",
                              mrc_most_columns);
    }
    size_t *starts =
        mrc_array_reserve(row->starts, &row->starts_capacity, row->count + 1, sizeof *starts);
    if (starts == NULL) {
        return mrc_input_fail(input, "[system] out of memory");
    }
    row->starts = starts;
    starts[row->count++] = row->length;
    return true;
}

static void end_cell(mrc_csv_row *row)
{
    size_t *start = &row->starts[row->count - 1];
    while (row->length > *start && mrc_is_blank(row->text[row->length - 1])) {
        row->length--;
    }
    row->text[row->length++] = '\0';
    *start = (size_t)(mrc_skip_blanks(row->text + *start) - row->text);
}

static bool is_delimiter(char c, char delimiter)
{
    return delimiter == ' ' ? mrc_is_blank(c) : c == delimiter;
}

/* Copies up to the delimiter that ends the cell, or to the end of the line. */
static const char *copy_cell(mrc_csv_row *row, const char *c, char delimiter)
{
    if (!row->in_quotes) {
        while (mrc_is_blank(*c) && *c != delimiter) {
            c++;
        }
        row->in_quotes = *c == '"';
        c += row->in_quotes ? 1 : 0;
    }
    for (; *c != '\0' && (row->in_quotes || !is_delimiter(*c, delimiter)); c++) {
        if (row->in_quotes && c[0] == '"' && c[1] != '"') {
            row->in_quotes = false;
        } else {
            c += row->in_quotes && *c == '"' ? 1 : 0;
            row->text[row->length++] = *c;
        }
    }
    return c;
}

bool mrc_csv_row_split(mrc_csv_row *row, mrc_input *input, const char *line, char delimiter)
{
    if (!row->in_quotes) {
        row->length = 0;
        row->count = 0;
    }
    char *text =
        mrc_array_reserve(row->text, &row->text_capacity, row->length + strlen(line) + 2, 1);
    if (text == NULL) {
        return mrc_input_fail(input, "[system] out of memory");
    }
    row->text = text;

    for (const char *c = line;; c++) {
        if (!row->in_quotes) {
            c = delimiter == ' ' ? mrc_skip_blanks(c) : c;
            if (!begin_cell(row, input)) {
                return false;
            }
        }
        c = copy_cell(row, c, delimiter);
        if (row->in_quotes) {
            text[row->length++] = ' ';
            text[row->length] = '\0';
            return true;
        }
        end_cell(row);
        if (*c == '\0') {
            return true;
        }
    }
}

const char *mrc_csv_row_load(mrc_csv_row *row, mrc_input *input, const char *text, size_t count)
{
    row->length = row->count = 0;
    while (row->count < count) {
        if (!begin_cell(row, input)) {
            return NULL;
        }
        row->length += strlen(text + row->length) + 1;
    }
    char *copy = mrc_array_reserve(row->text, &row->text_capacity, row->length, 1);
    if (copy == NULL) {
        mrc_input_fail(input, "[system] out of memory");
        return NULL;
    }
    row->text = memcpy(copy, text, row->length);
    return text + row->length;
}

const char *mrc_csv_row_cell(const mrc_csv_row *row, size_t index)
{
    return index < row->count ? row->text + row->starts[index] : "";
}

size_t mrc_csv_row_width(const mrc_csv_row *row)
{
    size_t width = row->count;
    while (width > 0 && *mrc_csv_row_cell(row, width - 1) == '\0') {
        width--;
    }
    return width;
}

void mrc_csv_row_free(mrc_csv_row *row)
{
    free(row->text);
    free(row->starts);
}
