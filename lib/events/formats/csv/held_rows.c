#include "events/formats/csv/held_rows.h"

#include "support/array.h"
#include "support/number.h"

#include <inttypes.h>
#include <math.h>

enum { most_mebibytes = 2048 };

static void append(mrc_held_rows *held, mrc_input *input, const void *bytes, size_t count)
{
    if ((held->length + count) >> 20 >= most_mebibytes) {
        mrc_input_fail(input,
                       "a table with one row for each particle is held in memory, and this one is "
                       "past the limit of %d MiB; split it between events",
                       most_mebibytes);
        return;
    }
    char *text = mrc_array_reserve(held->text, &held->text_capacity, held->length + count, 1);
    if (text == NULL) {
        mrc_input_fail(input, "[system] out of memory");
        return;
    }
    held->text = text;
    memcpy(text + held->length, bytes, count);
    held->length += count;
}

static const char *key_of(const mrc_held_rows *held, size_t stretch)
{
    return held->text + held->stretches[stretch].start;
}

/* The cells that tell events apart, where 7 and 7.0 are the same, and the number of the file. */
static void append_key(mrc_held_rows *held, const mrc_csv_table *table, const mrc_csv_row *row,
                       mrc_input *input)
{
    for (size_t i = 0; i < table->event_column_count; i++) {
        const char *cell = mrc_csv_row_cell(row, table->event_columns[i]);
        const size_t whole = strcspn(cell, ".,");
        const bool is_whole =
            cell[whole] != '\0' && cell[whole + 1 + strspn(cell + whole + 1, "0")] == '\0';
        append(held, input, cell, is_whole ? whole : strlen(cell));
        append(held, input, "\n", 1);
    }
    char file[mrc_number_size];
    append(held, input, file, mrc_count_format(held->file, file));
    append(held, input, "", 1);
}

static void note_number(mrc_held_rows *held, double number)
{
    const bool is_first = held->stretch_count == 0;
    held->last_number = number;
    held->least_number = is_first ? number : fmin(held->least_number, number);
    held->greatest_number = is_first ? number : fmax(held->greatest_number, number);
}

/* Starts a stretch, unless the row is of the same event as the one before. */
static void place_row(mrc_held_rows *held, const mrc_csv_table *table, const mrc_csv_row *row,
                      mrc_input *input)
{
    const size_t start = held->length;
    const mrc_csv_number number =
        mrc_csv_number_parse(mrc_csv_row_cell(row, table->event_columns[0]));
    append_key(held, table, row, input);
    if (!input->failed && held->follows_header &&
        (number.value < held->last_number ||
         strcmp(held->text + start, key_of(held, held->first_stretch_of_file)) == 0)) {
        held->file++;
        held->first_stretch_of_file = held->stretch_count;
        held->length = start;
        append_key(held, table, row, input);
    }
    held->follows_header = false;
    if (input->failed || (held->stretch_count > 0 &&
                          strcmp(held->text + start, key_of(held, held->stretch_count - 1)) == 0)) {
        held->length = start;
        return;
    }
    mrc_stretch *stretches = mrc_array_reserve(held->stretches, &held->stretch_capacity,
                                               held->stretch_count + 1, sizeof *stretches);
    if (stretches == NULL) {
        mrc_input_fail(input, "[system] out of memory");
        return;
    }
    note_number(held, number.valid ? number.value : NAN);
    held->stretches = stretches;
    stretches[held->stretch_count++] = (mrc_stretch){.start = start};
}

void mrc_held_rows_add(mrc_held_rows *held, const mrc_csv_table *table, const mrc_csv_row *row,
                       mrc_input *input, uint64_t line)
{
    // A spreadsheet shows an event's number on its first row alone.
    if (*mrc_csv_row_cell(row, table->event_columns[0]) != '\0') {
        place_row(held, table, row, input);
    } else if (held->stretch_count == 0) {
        mrc_input_fail(input, "the first row does not say which event it belongs to");
    }
    if (input->failed) {
        return;
    }
    held->cells_in_row = table->header.count;
    held->stretches[held->stretch_count - 1].row_count++;
    append(held, input, &line, sizeof line);
    for (size_t i = 0; i < held->cells_in_row; i++) {
        const char *cell = mrc_csv_row_cell(row, i);
        append(held, input, cell, strlen(cell) + 1);
    }
    input->bytes_since_event = 0;
}

typedef struct keyed {
    const char *key;
    size_t stretch;
} keyed;

static int by_key_and_place(const void *left, const void *right)
{
    const keyed *a = left, *b = right;
    const int order = strcmp(a->key, b->key);
    return order != 0 ? order : (a->stretch > b->stretch) - (a->stretch < b->stretch);
}

static uint64_t line_of(const mrc_held_rows *held, size_t stretch)
{
    const char *key = key_of(held, stretch);
    uint64_t line = 0;
    memcpy(&line, key + strlen(key) + 1, sizeof line);
    return line;
}

static void warn_of_numbers(const mrc_held_rows *held, const mrc_csv_table *table, mrc_input *input,
                            size_t events)
{
    const char *name = mrc_csv_row_cell(&table->header, table->event_columns[0]);
    const double span = held->greatest_number - held->least_number + 1;
    if (events == table->row_count && events > 1) {
        mrc_input_warn(
            input, mrc_topic_event_numbers, line_of(held, 0),
            "[columns] each row has one particle, and by the column '%.40s' each is an event of "
            "its own; if another column tells the events apart, name it with {columns=event=NAME}",
            name);
    } else if (strcmp(name, "entry") == 0 && held->file == 0 && isfinite(span) &&
               span > (double)events) {
        mrc_input_warn(input, mrc_topic_event_numbers, line_of(held, 0),
                       "[columns] %.0f of the entries from %.0f to %.0f have no row, as happens to "
                       "events without particles; they are not counted, so a cross section must be "
                       "that of the other %zu",
                       span - (double)events, held->least_number, held->greatest_number, events);
    }
}

void mrc_held_rows_group(mrc_held_rows *held, const mrc_csv_table *table, mrc_input *input)
{
    const size_t count = held->stretch_count;
    keyed *sorted = malloc(count * sizeof *sorted);
    held->is_grouped = true;
    if (sorted == NULL) {
        mrc_input_fail(input, "[system] out of memory");
        return;
    }
    for (size_t i = 0; i < count; i++) {
        sorted[i] = (keyed){key_of(held, i), i};
    }
    qsort(sorted, count, sizeof *sorted, by_key_and_place);
    size_t events = count;
    for (size_t i = 1; i < count; i++) {
        if (strcmp(sorted[i - 1].key, sorted[i].key) != 0) {
            continue;
        }
        held->stretches[sorted[i - 1].stretch].next = sorted[i].stretch;
        held->stretches[sorted[i].stretch].continues_another = true;
        // A subentry would show it if they were two events.
        if (events-- == count && !mrc_layout_has(&table->layout, MRC_COLUMN_SUBENTRY)) {
            mrc_input_warn(input, mrc_topic_rows_apart, line_of(held, sorted[i].stretch),
                           "[columns] this row is of the same event as that of line %" PRIu64
                           ", and such rows are put together; if "
                           "they are from different runs or files, name the column that tells them "
                           "apart with {columns=run=NAME}, or add a column 'file'",
                           line_of(held, sorted[i - 1].stretch));
        }
    }
    free(sorted);
    warn_of_numbers(held, table, input, events);
}

static void enter_stretch(mrc_held_rows *held, size_t stretch)
{
    const char *key = key_of(held, stretch);
    held->stretch = stretch;
    held->rows_left = held->stretches[stretch].row_count;
    held->cursor = key + strlen(key) + 1;
}

bool mrc_held_rows_next_event(mrc_held_rows *held)
{
    if (!held->is_grouped) {
        return false;
    }
    for (; held->next_event < held->stretch_count; held->next_event++) {
        if (!held->stretches[held->next_event].continues_another) {
            enter_stretch(held, held->next_event++);
            return true;
        }
    }
    mrc_held_rows_free(held);
    return false;
}

uint64_t mrc_held_rows_next_row(mrc_held_rows *held, mrc_input *input, mrc_csv_row *row)
{
    if (held->rows_left == 0 && held->stretches[held->stretch].next != 0) {
        enter_stretch(held, held->stretches[held->stretch].next);
    }
    if (held->rows_left == 0 || input->failed) {
        return 0;
    }
    uint64_t line = 0;
    memcpy(&line, held->cursor, sizeof line);
    held->rows_left--;
    held->cursor = mrc_csv_row_load(row, input, held->cursor + sizeof line, held->cells_in_row);
    return held->cursor != NULL ? line : 0;
}

void mrc_held_rows_free(mrc_held_rows *held)
{
    free(held->text);
    free(held->stretches);
    mrc_csv_row_free(&held->first_row);
    mrc_csv_row_free(&held->later_row);
    *held = (mrc_held_rows){0};
}
