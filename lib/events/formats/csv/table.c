#include "events/formats/csv/table.h"

#include <math.h>

const char *mrc_cells_text(const mrc_cells *from, size_t column)
{
    const mrc_source *source = &from->table->layout.of[column];
    return source->kind == MRC_FROM_CELL ? mrc_csv_row_cell(from->row, source->place) : "";
}

const char *mrc_cells_name(const mrc_cells *from, size_t column)
{
    return mrc_cells_text(&(mrc_cells){from->table, .row = &from->table->header}, column);
}

void mrc_csv_table_begin(mrc_csv_table *table)
{
    table->row_count = table->event_count = 0;
    table->measured_count = 0;
    for (size_t column = 0; column < MRC_COLUMN_EVENT; column++) {
        const mrc_source *source = &table->layout.of[column];
        const size_t part = mrc_part_of(column);
        table->numbers[column] = (mrc_csv_number){.value = source->constant};
        if (source->kind == MRC_FROM_CELL && part != MRC_PDG && part != MRC_CHARGE) {
            table->measured[table->measured_count++] = column;
        }
    }
}

/* As in "240 GeV". Its value is NaN if the cell is anything else. */
static mrc_csv_number parse_with_unit(const char *cell, size_t column)
{
    const char *blank = strrchr(cell, ' ');
    const mrc_csv_name unit = mrc_csv_name_of(blank != NULL ? blank : "");
    char digits[64] = "";
    if (blank != NULL && unit.unit != MRC_NO_UNIT && unit.key[0] == '\0' &&
        (size_t)(blank - cell) < sizeof digits) {
        memcpy(digits, cell, (size_t)(blank - cell));
    }
    mrc_csv_number number = mrc_csv_number_parse(digits);
    number.value /= mrc_units_per_gev(&unit, column);
    return number.valid && isfinite(number.value) ? number : (mrc_csv_number){.value = NAN};
}

/* A file keeps to one decimal mark, which is what tells 1,234 from 1234. */
static bool check_decimal_marks(const mrc_cells *from)
{
    mrc_csv_table *table = from->table;
    bool any_whole = false;
    for (size_t i = 0; i < table->measured_count && table->decimal_mark == 0; i++) {
        const mrc_csv_number *number = &table->numbers[table->measured[i]];
        any_whole = any_whole || (number->valid && number->decimal_mark == 0);
        table->decimal_mark = (char)(number->ambiguous ? 0 : number->decimal_mark);
    }
    const char usual_mark = table->delimiter == ';' ? ',' : '.';
    for (size_t i = 0; i < table->measured_count; i++) {
        const size_t column = table->measured[i];
        const char mark = table->numbers[column].decimal_mark;
        if (table->decimal_mark == 0 && (mark == usual_mark || !any_whole)) {
            table->decimal_mark = mark;
        }
        if (mark != 0 && mark != table->decimal_mark) {
            return mrc_input_fail(from->input,
                                  "%.40s is '%.40s', where '%c' could be a decimal mark or group "
                                  "thousands; use one decimal mark throughout, and no grouping",
                                  mrc_cells_name(from, column), mrc_cells_text(from, column), mark);
        }
    }
    return true;
}

bool mrc_cells_parse(mrc_cells *from)
{
    mrc_csv_table *table = from->table;
    from->has_odd_number = false;
    for (size_t i = 0; i < table->measured_count; i++) {
        const size_t column = table->measured[i];
        const mrc_source *source = &table->layout.of[column];
        const char *cell = mrc_csv_row_cell(from->row, source->place);
        mrc_csv_number *number = &table->numbers[column];
        *number = mrc_csv_number_parse(cell);
        from->has_odd_number |=
            !number->valid || !isfinite(number->value) || mrc_csv_is_filler(number->value);
        number->value /= source->units_per_gev;
        *number = number->valid ? *number : parse_with_unit(cell, column);
    }
    return check_decimal_marks(from);
}

bool mrc_cells_may_be_filler(const mrc_cells *from, size_t column)
{
    return from->has_odd_number &&
           mrc_csv_is_filler(mrc_csv_number_parse(mrc_cells_text(from, column)).value);
}

void mrc_cells_drop_filler(const mrc_cells *from, size_t column)
{
    from->table->numbers[column].value = NAN;
    mrc_input_warn(from->input, mrc_topic_filler, from->input->line_number,
                   "%.40s is %.20s, which is taken for a filler; an event that needs such a number "
                   "has the status not-finite",
                   mrc_cells_name(from, column), mrc_cells_text(from, column));
}

double mrc_cells_value(const mrc_cells *from, size_t column)
{
    const double value = from->table->numbers[column].value;
    if (!isfinite(value) && !mrc_cells_may_be_filler(from, column)) {
        const char *cell = mrc_cells_text(from, column);
        mrc_input_warn_unreadable(from->input, mrc_cells_name(from, column), cell, strlen(cell));
    }
    return value;
}

/* To a cut a filler is a number, so iso < 0.5 holds for −999. */
static void warn_of_fillers_in_cuts(const mrc_cells *from)
{
    const mrc_csv_table *table = from->table;
    for (size_t i = 0; i < table->cut_column_count && !table->cuts_mention_filler; i++) {
        const char *cell = mrc_csv_row_cell(from->row, table->cut_columns[i]);
        const double value = strstr(cell, "99") != NULL || strchr(cell, 'e') != NULL
                                 ? mrc_csv_number_parse(cell).value
                                 : 0;
        const char *name = mrc_csv_row_cell(&table->header, table->cut_columns[i]);
        // Events and runs are numbered past 999.
        if (mrc_csv_is_filler(value) &&
            (value < 0 || mrc_key_among(mrc_csv_name_of(name).key, "event evt entry run") == 0)) {
            mrc_input_warn(from->input, mrc_topic_cut_filler, from->record->line,
                           "[cut] %.40s is %.20s, which looks like a filler, but cuts take it for "
                           "a number; to drop such events, add the cut '\"%.60s\" != %.9g'",
                           name, cell, name, value);
        }
    }
}

void mrc_cells_begin_event(const mrc_cells *from)
{
    mrc_csv_table *table = from->table;
    mrc_record *record = from->record;
    record->run = 1;
    record->systems.row = (mrc_table_row){&table->header, from->row, table->decimal_mark};
    if (mrc_cells_have(from, MRC_COLUMN_WEIGHT)) {
        // A weight may count events, and so be 999.
        const mrc_csv_number *weight = &table->numbers[MRC_COLUMN_WEIGHT];
        if (weight->value < 0 && mrc_cells_may_be_filler(from, MRC_COLUMN_WEIGHT)) {
            mrc_cells_drop_filler(from, MRC_COLUMN_WEIGHT);
        }
        mrc_record_set_weights(record, from->input, weight->value, weight->value);
    }
    warn_of_fillers_in_cuts(from);
}

bool mrc_csv_table_fits(const mrc_csv_table *table, const mrc_csv_row *row, mrc_input *input)
{
    // With a cell too many or too few, every later one would be read as its neighbour.
    return (row->count >= table->width && mrc_csv_row_width(row) <= table->header.count) ||
           mrc_input_fail(input, "the row has %zu cells, but the header has %zu", row->count,
                          table->header.count);
}

bool mrc_csv_table_take_units(mrc_csv_table *table, const mrc_csv_row *row)
{
    double units[MRC_COLUMN_COUNT];
    // Right under the header, a row of dashes says that there are no units, or is a rule.
    bool has_unit = table->row_count == 0;
    for (size_t i = 0; has_unit && i < table->width; i++) {
        const char *cell = mrc_csv_row_cell(row, i);
        has_unit = *cell != '\0' && cell[strspn(cell, "-:")] == '\0';
    }
    for (size_t i = 0; i < table->measured_count; i++) {
        const size_t column = table->measured[i];
        const char *cell = mrc_csv_row_cell(row, table->layout.of[column].place);
        const mrc_csv_name name = *cell != '\0' ? mrc_csv_name_of(cell) : (mrc_csv_name){0};
        units[i] = name.unit != MRC_NO_UNIT ? mrc_units_per_gev(&name, column) : 0;
        const bool is_bare = name.key[0] == '\0' || cell[strspn(cell, "-:[]()")] == '\0' ||
                             mrc_key_among(name.key, "minus 1 none") > 0;
        if (!is_bare || (name.unit != MRC_NO_UNIT && units[i] == 0)) {
            return false;
        }
        has_unit = has_unit || units[i] > 0;
    }
    for (size_t i = 0; i < table->measured_count; i++) {
        mrc_source *source = &table->layout.of[table->measured[i]];
        source->units_per_gev = units[i] > 0 ? units[i] : source->units_per_gev;
        source->has_unit |= units[i] > 0;
    }
    return has_unit;
}
