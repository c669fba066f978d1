#include "events/formats/csv.h"

#include "events/formats/csv_momentum.h"

/* A title may mention a few of our names or numbers; a header or an event has more. */
enum { least_names_in_header = 4, least_numbers_in_event = 8 };

static const char delimiters[] = ",;\t| ";

static bool split_line(mrc_csv *csv, mrc_input *input, const char *line, char delimiter)
{
    csv->row.in_quotes = false;
    return mrc_csv_row_split(&csv->row, input, line, delimiter);
}

/* Splits a row whose quoted cells may run over several lines. */
static bool split_row(mrc_csv *csv, mrc_input *input, const char *line)
{
    const uint64_t first_line = input->line_number;
    split_line(csv, input, line, csv->delimiter);
    while (csv->row.in_quotes && !input->failed) {
        line = mrc_input_line(input);
        if (line == NULL || csv->row.length > mrc_longest_line) {
            return mrc_input_fail_at(input, first_line, "a quote opens here and never closes");
        }
        mrc_csv_row_split(&csv->row, input, line, csv->delimiter);
    }
    return !input->failed;
}

static size_t count_numbers(const mrc_csv_row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        count += mrc_csv_number_parse(mrc_csv_row_cell(row, i)).valid ? 1 : 0;
    }
    return count;
}

/* NumPy starts a header with "# ". */
static const char *without_hash(const char *line)
{
    return line[0] == '#' ? line + 1 : line;
}

bool mrc_csv_try_header(mrc_csv *csv, mrc_input *input, const char *line)
{
    size_t most_names = 0;
    char best = 0;
    bool is_data = false;
    for (const char *d = delimiters; *d != '\0' && split_line(csv, input, without_hash(line), *d);
         d++) {
        const size_t names = mrc_csv_count_names(&csv->row);
        if (names > most_names) {
            most_names = names;
            best = *d;
        }
        is_data = is_data || (line[0] != '#' && count_numbers(&csv->row) >= least_numbers_in_event);
    }
    // A comment is the header only if it could be a whole one.
    if (most_names >= (line[0] == '#' ? least_numbers_in_event : least_names_in_header)) {
        csv->delimiter = best;
        return split_row(csv, input, without_hash(line)) &&
               mrc_csv_header_read(&csv->header, input, &csv->row);
    }
    if (is_data) {
        mrc_input_fail(input, "a row of numbers, but no header above it names the columns "
                              "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz");
    }
    return false;
}

static const char *cell_of(const mrc_csv *csv, size_t column)
{
    return csv->header.has[column] ? mrc_csv_row_cell(&csv->row, csv->header.place[column]) : "";
}

/* A file keeps to one decimal mark, which is what tells 1,234 from 1234. */
static bool check_decimal_marks(mrc_csv *csv, mrc_input *input, const mrc_csv_number *numbers)
{
    bool any_whole = false;
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        const mrc_csv_number *number = &numbers[column];
        any_whole = any_whole || (number->valid && number->decimal_mark == 0);
        if (csv->decimal_mark == 0 && !number->ambiguous) {
            csv->decimal_mark = number->decimal_mark;
        }
    }
    const char usual_mark = csv->delimiter == ';' ? ',' : '.';
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        const char mark = numbers[column].decimal_mark;
        if (csv->decimal_mark == 0 && (mark == usual_mark || !any_whole)) {
            csv->decimal_mark = mark;
        }
        if (mark != 0 && mark != csv->decimal_mark) {
            return mrc_input_fail(input,
                                  "%s is '%.40s', where '%c' could be a decimal mark or group "
                                  "thousands; use one decimal mark throughout, and no grouping",
                                  mrc_column_name(column), cell_of(csv, column), mark);
        }
    }
    return true;
}

static bool parse_cells(mrc_csv *csv, mrc_input *input, mrc_csv_number *numbers)
{
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        const char *cell = cell_of(csv, column);
        if (*cell == '\0') {
            continue;
        }
        numbers[column] = mrc_csv_number_parse(cell);
        if (!numbers[column].valid) {
            return mrc_input_fail(input, "%s is '%.40s', which is not a number",
                                  mrc_column_name(column), cell);
        }
        numbers[column].value /= csv->header.units_per_gev[column];
    }
    return check_decimal_marks(csv, input, numbers);
}

static bool read_event(mrc_csv *csv, mrc_input *input, mrc_record *record)
{
    // With a cell too many or too few, every later one would be read as its neighbour.
    const mrc_csv_header *header = &csv->header;
    if (csv->row.count < header->width || mrc_csv_row_width(&csv->row) > header->cell_count) {
        return mrc_input_fail(input, "the row has %zu cells, but the header has %zu",
                              csv->row.count, header->cell_count);
    }
    mrc_csv_number numbers[MRC_COLUMN_COUNT] = {{0}};
    if (!parse_cells(csv, input, numbers)) {
        return false;
    }

    mrc_systems *systems = &record->systems;
    systems->known = true;
    mrc_csv_momentum(header, input, numbers, MRC_COLUMN_A, true, &systems->event.visible_a);
    mrc_csv_momentum(header, input, numbers, MRC_COLUMN_B, true, &systems->event.visible_b);
    mrc_csv_momentum(header, input, numbers, MRC_COLUMN_R, false, &systems->recoil);
    systems->has_missing =
        mrc_csv_momentum(header, input, numbers, MRC_COLUMN_MISS, false, &systems->event.missing);

    record->beams.known = numbers[MRC_COLUMN_SQRT_S].valid;
    record->beams.sum = mrc_beams_symmetric(numbers[MRC_COLUMN_SQRT_S].value);
    if (header->has[MRC_COLUMN_WEIGHT]) {
        record->weight = numbers[MRC_COLUMN_WEIGHT].value;
        if (!numbers[MRC_COLUMN_WEIGHT].valid || !isfinite(record->weight)) {
            mrc_input_fail(input, "weight is '%.40s', which is not a finite number",
                           cell_of(csv, MRC_COLUMN_WEIGHT));
        }
    }
    return !input->failed;
}

/* "#7" in a column of labels starts an event, not a comment. */
static bool is_comment(mrc_csv *csv, mrc_input *input, const char *line)
{
    if (*mrc_skip_blanks(line) != '#' || !split_line(csv, input, line, csv->delimiter)) {
        return false;
    }
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        if (csv->header.has[column] && csv->header.place[column] == 0) {
            // A spreadsheet writes #N/A or #DIV/0! for a number that it does not have.
            const char *cell = mrc_csv_row_cell(&csv->row, 0);
            return !(csv->row.count >= csv->header.width && strpbrk(cell, "/!?") != NULL);
        }
    }
    return count_numbers(&csv->row) < least_numbers_in_event;
}

/* Files joined end to end repeat the header. Cheap for an event, whose a_e starts as a number. */
static bool is_new_header(const mrc_csv *csv)
{
    const size_t column = MRC_COLUMN_A + (csv->header.has[MRC_COLUMN_A + MRC_E] ? MRC_E : MRC_M);
    return strchr("+-.0123456789", *cell_of(csv, column)) == NULL &&
           mrc_csv_count_names(&csv->row) >= least_names_in_header;
}

bool mrc_csv_next(mrc_csv *csv, mrc_input *input, mrc_record *record)
{
    for (const char *line; (line = mrc_input_line(input)) != NULL;) {
        mrc_record_begin(record, input);
        if (is_comment(csv, input, line)) {
            // It may be NumPy's header again, with other columns.
            mrc_csv_try_header(csv, input, mrc_skip_blanks(line));
            continue;
        }
        // MS-DOS tools end a file with Ctrl-Z.
        if (strcmp(line, "\x1a") == 0 || !split_row(csv, input, line) ||
            mrc_csv_row_width(&csv->row) == 0) {
            continue;
        }
        if (!is_new_header(csv)) {
            return read_event(csv, input, record);
        }
        mrc_csv_header_read(&csv->header, input, &csv->row);
    }
    return false;
}

void mrc_csv_free(mrc_csv *csv)
{
    mrc_csv_row_free(&csv->row);
}
