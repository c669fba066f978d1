#include "events/formats/csv/csv.h"

#include "events/formats/csv/event_row.h"
#include "events/formats/csv/particle_rows.h"

#include <stdlib.h>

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
    split_line(csv, input, line, csv->table.delimiter);
    while (csv->row.in_quotes && !input->failed) {
        line = mrc_input_line(input);
        if (line == NULL || csv->row.length > mrc_longest_line) {
            return mrc_input_fail_at(input, first_line, "a quote opens here and never closes");
        }
        mrc_csv_row_split(&csv->row, input, line, csv->table.delimiter);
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

bool mrc_csv_open(mrc_csv *csv, mrc_input *input, const mrc_selection *selection)
{
    return mrc_csv_map_parse(&csv->map, input, selection);
}

/* The row becomes the table's header. */
static bool take_header(mrc_csv *csv, mrc_input *input, uint64_t line)
{
    mrc_csv_table *table = &csv->table;
    const mrc_csv_row spare = table->header;
    table->header = csv->row;
    csv->row = spare;
    table->width = mrc_csv_row_width(&table->header);
    csv->has_row_names = false;
    return mrc_csv_header_read(table, &csv->map, input, line);
}

/* The delimiter with which the line is a header, or 0. */
static char find_header_delimiter(mrc_csv *csv, mrc_input *input, const char *line)
{
    size_t most_names = 0;
    char best = 0, whole = 0;
    for (const char *d = delimiters; *d != '\0' && split_line(csv, input, without_hash(line), *d);
         d++) {
        const size_t names = mrc_csv_count_names(&csv->row);
        if (names > most_names) {
            most_names = names;
            best = *d;
        }
        if (whole == 0 && mrc_csv_is_header(&csv->map, &csv->row)) {
            whole = *d;
        }
    }
    // A comment is the header only if it could be a whole one.
    const size_t least = line[0] == '#' ? least_numbers_in_event : least_names_in_header;
    return (char)(whole != 0 ? whole : most_names >= least ? best : 0);
}

void mrc_csv_refuse_strange_header(mrc_csv *csv, mrc_input *input)
{
    if (csv->words_delimiter != 0 &&
        split_line(csv, input, without_hash(csv->words), csv->words_delimiter)) {
        take_header(csv, input, csv->words_line);
    }
}

/* As pandas writes a list or an array. */
static bool is_list(const char *cell)
{
    return cell[0] == '[' &&
           (strchr("0123456789-] ", cell[1]) != NULL || mrc_starts_with(cell, "[np."));
}

static bool refuse_lists(mrc_input *input)
{
    return mrc_input_fail(input,
                          "[columns] the cells hold lists; write one row for each particle, as "
                          "frame.explode(columns).to_csv(path) does in pandas, or "
                          "ak.to_dataframe(events).to_csv(path)");
}

/* Watches for numbers under a line of as many words. Returns how many numbers this line has. */
static size_t watch_for_table(mrc_csv *csv, mrc_input *input, const char *line)
{
    enum { least_numbers_in_table = 3 };
    size_t most = 0;
    for (const char *d = delimiters;
         *d != '\0' && line[0] != '#' && split_line(csv, input, line, *d); d++) {
        const size_t numbers = count_numbers(&csv->row), width = mrc_csv_row_width(&csv->row);
        most = numbers > most ? numbers : most;
        size_t lists = 0;
        for (size_t i = 0; i < width && csv->words != NULL && *d != ' '; i++) {
            lists += is_list(mrc_csv_row_cell(&csv->row, i)) ? 1 : 0;
        }
        if (lists >= least_numbers_in_table) {
            refuse_lists(input);
        }
        if (numbers >= least_numbers_in_table && csv->words != NULL && csv->words_delimiter == 0 &&
            split_line(csv, input, without_hash(csv->words), *d) && csv->row.count >= width &&
            2 * count_numbers(&csv->row) < width) {
            csv->words_delimiter = *d;
        }
    }
    if (csv->words_delimiter == 0 && *mrc_skip_blanks(line) != '\0') {
        free(csv->words);
        csv->words = strdup(line);
        csv->words_line = input->line_number;
    }
    return most;
}

/* Gives the row's nameless cells, from `start` on, the names in another row. */
static bool fill_names(mrc_csv_row *row, const mrc_csv_row *other, size_t start, mrc_input *input)
{
    const size_t count = row->count > other->count ? row->count : other->count;
    char *text = malloc(row->length + other->length + count);
    if (text == NULL) {
        return mrc_input_fail(input, "[system] out of memory");
    }
    char *end = text;
    for (size_t i = 0; i < count; i++) {
        const char *cell = mrc_csv_row_cell(row, i);
        const bool is_nameless = *cell == '\0' || mrc_starts_with(cell, "Unnamed: ");
        end = stpcpy(end, is_nameless && i >= start ? mrc_csv_row_cell(other, i) : cell) + 1;
    }
    const bool is_loaded = mrc_csv_row_load(row, input, text, count) != NULL;
    free(text);
    return is_loaded;
}

/* In pandas's header of two levels, a column such as the weight has its name in the upper alone.
 * The first cell may name the level. */
static bool take_upper_names(mrc_csv *csv, mrc_input *input, uint64_t line)
{
    mrc_csv_row upper = {0};
    if (csv->words != NULL && csv->words_line + 1 == line &&
        mrc_csv_row_split(&upper, input, csv->words, csv->table.delimiter) &&
        upper.count == csv->row.count) {
        fill_names(&csv->row, &upper, 1, input);
    }
    mrc_csv_row_free(&upper);
    return !input->failed;
}

static bool take_if_header(mrc_csv *csv, mrc_input *input, const char *line)
{
    const uint64_t line_number = input->line_number;
    const char delimiter = find_header_delimiter(csv, input, line);
    if (delimiter == 0) {
        return false;
    }
    csv->table.delimiter = delimiter;
    return split_row(csv, input, without_hash(line)) && take_upper_names(csv, input, line_number) &&
           take_header(csv, input, line_number);
}

bool mrc_csv_try_header(mrc_csv *csv, mrc_input *input, const char *line)
{
    if (take_if_header(csv, input, line)) {
        return true;
    }
    if (!input->failed && watch_for_table(csv, input, line) >= least_numbers_in_event) {
        mrc_csv_refuse_strange_header(csv, input);
        mrc_input_fail(input, "[columns] a row of numbers, but no header above it names the "
                              "columns a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz");
    }
    return false;
}

/* "#7" in a column of labels starts an event, not a comment. */
static bool is_comment(mrc_csv *csv, mrc_input *input, const char *line)
{
    if (*mrc_skip_blanks(line) != '#' || !split_line(csv, input, line, csv->table.delimiter)) {
        return false;
    }
    const size_t measured = csv->table.measured_count;
    const size_t least = measured < least_numbers_in_event ? measured : least_numbers_in_event;
    const mrc_source *event = &csv->table.layout.of[MRC_COLUMN_EVENT];
    if (mrc_layout_uses(&csv->table.layout, 0) &&
        !(event->kind == MRC_FROM_CELL && event->place == 0)) {
        // A spreadsheet writes #N/A or #DIV/0! for a number that it does not have, and ### for one
        // that does not fit.
        const char *cell = mrc_csv_row_cell(&csv->row, 0);
        const bool is_overflow = strlen(cell) > 2 && cell[strspn(cell, "#")] == '\0' &&
                                 count_numbers(&csv->row) >= least - 1;
        return !(csv->row.count >= csv->table.width &&
                 (strpbrk(cell, "/!?") != NULL || is_overflow));
    }
    return count_numbers(&csv->row) < least || csv->row.count < csv->table.width;
}

/* Whether the first momentum's cells hold no number, which is cheap to deny for an event. */
static bool has_words_for_numbers(const mrc_csv *csv)
{
    const size_t first = csv->table.is_of_particles ? MRC_COLUMN_PARTICLE : MRC_COLUMN_A;
    for (size_t column = first; column < first + mrc_momentum_parts; column++) {
        const mrc_source *source = &csv->table.layout.of[column];
        const char *cell = mrc_csv_row_cell(&csv->row, source->place);
        if (source->kind == MRC_FROM_CELL &&
            ((*cell >= '0' && *cell <= '9') || mrc_csv_number_parse(cell).valid)) {
            return false;
        }
    }
    return true;
}

/* Files joined end to end repeat the header, perhaps with other columns. Names differ from one
 * another, which marks for missing numbers, such as NA or stars, do not. */
static bool is_new_header(const mrc_csv *csv)
{
    const mrc_csv_row *row = &csv->row;
    size_t changes = 0;
    for (size_t i = 1; i < row->count; i++) {
        const char *cell = mrc_csv_row_cell(row, i);
        changes += *cell != '\0' && !mrc_csv_number_parse(cell).valid &&
                           strcmp(cell, mrc_csv_row_cell(row, i - 1)) != 0
                       ? 1
                       : 0;
    }
    // Looking names up is slow, and most rows that come here are events that were not selected.
    if (changes + 1 < least_names_in_header) {
        return false;
    }
    return mrc_csv_count_names(row) >= least_names_in_header ||
           (changes + 1 >= mrc_csv_row_width(row) && changes >= least_names_in_header) ||
           mrc_csv_is_header(&csv->map, row);
}

/* R's write.table() starts each row with a name, "1" at first, that has no cell in the header. */
static void drop_row_name(mrc_csv *csv, bool starts_with_quote)
{
    mrc_csv_row *row = &csv->row;
    const size_t columns = csv->table.header.count;
    if (csv->table.row_count == 0) {
        csv->has_row_names = row->count == columns + 1 && mrc_csv_row_width(row) > columns &&
                             (starts_with_quote || strcmp(mrc_csv_row_cell(row, 0), "1") == 0);
    }
    if (csv->has_row_names) {
        memmove(row->starts, row->starts + 1, --row->count * sizeof *row->starts);
    }
}

/* A spreadsheet writes a blank line so, and pandas an event whose numbers are all NaN. */
static void warn_of_empty_row(mrc_input *input, uint64_t line)
{
    mrc_input_warn(input, mrc_topic_empty_row, line,
                   "every cell of this row is empty; such rows are no events, so the events' "
                   "numbers fall behind the rows'");
}

static bool repeats_header(const mrc_csv *csv)
{
    const mrc_csv_row *header = &csv->table.header;
    bool is_same = csv->row.count == header->count;
    for (size_t i = 0; is_same && i < header->count; i++) {
        is_same = strcmp(mrc_csv_row_cell(&csv->row, i), mrc_csv_row_cell(header, i)) == 0;
    }
    return is_same;
}

/* Takes the row for a header. Returns false, and leaves its line unread, if rows under another
 * header have yet to become events. */
static bool change_header(mrc_csv *csv, mrc_input *input, uint64_t line)
{
    if (csv->held.stretch_count == 0) {
        return take_header(csv, input, line);
    }
    csv->held.follows_header = repeats_header(csv);
    if (!csv->held.follows_header) {
        mrc_input_unread(input);
    }
    return csv->held.follows_header;
}

/* A comment may be NumPy's header again, with other columns. */
static bool pass_comment(mrc_csv *csv, mrc_input *input, const char *line)
{
    const uint64_t line_number = input->line_number;
    const char delimiter = find_header_delimiter(csv, input, line);
    if (delimiter == 0) {
        return true;
    }
    csv->table.delimiter = delimiter;
    return split_row(csv, input, without_hash(line)) && change_header(csv, input, line_number);
}

/* Under a header of several levels, pandas names its index in a row of its own, as in
 * "entry,subentry,,,". Those names complete the header. */
static bool take_index_names(mrc_csv *csv, mrc_input *input, uint64_t line)
{
    const mrc_csv_row *header = &csv->table.header;
    const size_t count = mrc_csv_row_width(&csv->row);
    bool are_names =
        csv->table.row_count == 0 && count < header->count && count_numbers(&csv->row) == 0;
    for (size_t i = 0; are_names && i < count; i++) {
        are_names = *mrc_csv_row_cell(header, i) == '\0';
    }
    if (are_names && fill_names(&csv->row, header, 0, input)) {
        take_header(csv, input, line);
    }
    return are_names;
}

/* MS-DOS tools end a file with Ctrl-Z, and a table pasted from Markdown ends in a fence. */
static bool is_end_mark(const char *line)
{
    return strcmp(line, "\x1a") == 0 || strcmp(line, "```") == 0;
}

/* `empty_line` is that of a row of empty cells just before it, or 0. */
static bool accept_row(mrc_csv *csv, mrc_input *input, bool starts_with_quote, uint64_t empty_line)
{
    if (empty_line != 0 && !csv->table.is_of_particles) {
        warn_of_empty_row(input, empty_line);
    }
    drop_row_name(csv, starts_with_quote);
    for (size_t i = 0; csv->table.row_count == 0 && i < csv->table.measured_count; i++) {
        if (is_list(
                mrc_csv_row_cell(&csv->row, csv->table.layout.of[csv->table.measured[i]].place))) {
            return refuse_lists(input);
        }
    }
    csv->table.row_count++;
    return mrc_csv_table_fits(&csv->table, &csv->row, input);
}

/* Reads on to the next row of numbers, and starts the record at its line. */
static bool next_row(mrc_csv *csv, mrc_input *input, mrc_record *record)
{
    uint64_t empty_line = 0;
    for (const char *line; (line = mrc_input_line(input)) != NULL;) {
        mrc_record_begin(record, input);
        if (is_comment(csv, input, line)) {
            if (!pass_comment(csv, input, mrc_skip_blanks(line))) {
                return false;
            }
            continue;
        }
        const bool starts_with_quote = line[0] == '"';
        if (is_end_mark(line) || !split_row(csv, input, line)) {
            continue;
        }
        if (mrc_csv_row_width(&csv->row) == 0) {
            empty_line =
                empty_line == 0 && csv->row.count >= csv->table.width ? record->line : empty_line;
            continue;
        }
        const bool has_words = has_words_for_numbers(csv);
        if (has_words && (mrc_csv_table_take_units(&csv->table, &csv->row) ||
                          take_index_names(csv, input, record->line))) {
            continue;
        }
        if (!has_words || !is_new_header(csv)) {
            return accept_row(csv, input, starts_with_quote, empty_line);
        }
        if (!change_header(csv, input, record->line)) {
            return false;
        }
    }
    return false;
}

bool mrc_csv_next(mrc_csv *csv, mrc_input *input, mrc_record *record)
{
    mrc_csv_table *table = &csv->table;
    while (!mrc_held_rows_next_event(&csv->held)) {
        // The rows of an event may stand anywhere, so all of a table of particles is read first.
        while (next_row(csv, input, record)) {
            if (!table->is_of_particles) {
                return mrc_csv_event_of_row(table, &csv->row, input, record);
            }
            mrc_held_rows_add(&csv->held, table, &csv->row, input, record->line);
        }
        if (input->failed || csv->held.stretch_count == 0) {
            return false;
        }
        mrc_held_rows_group(&csv->held, table, input);
    }
    return !input->failed && mrc_csv_event_of_particles(table, &csv->held, input, record);
}

void mrc_csv_free(mrc_csv *csv)
{
    mrc_csv_row_free(&csv->row);
    mrc_csv_row_free(&csv->table.header);
    mrc_held_rows_free(&csv->held);
    free(csv->words);
}
