#include "events/formats/csv/table.h"

#include "events/formats/csv/number.h"

#include <limits.h>
#include <math.h>
#include <strings.h>

typedef struct cells {
    mrc_csv_table *table;
    const mrc_csv_row *row;
    mrc_input *input;
    mrc_record *record;
    mrc_csv_number numbers[MRC_COLUMN_COUNT];
} cells;

static bool has(const cells *from, size_t column)
{
    return mrc_layout_has(&from->table->layout, column);
}

static const char *cell_in(const mrc_csv_table *table, const mrc_csv_row *row, size_t column)
{
    const mrc_source *source = &table->layout.of[column];
    return source->kind == MRC_FROM_CELL ? mrc_csv_row_cell(row, source->place) : "";
}

/* As the file has it. */
static const char *name_of(const cells *from, size_t column)
{
    return cell_in(from->table, &from->table->header, column);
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

static void parse_cells(cells *from)
{
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        const mrc_source *source = &from->table->layout.of[column];
        mrc_csv_number *number = &from->numbers[column];
        if (source->kind == MRC_CONSTANT) {
            number->value = source->constant;
        } else if (source->kind == MRC_FROM_CELL) {
            const char *cell = mrc_csv_row_cell(from->row, source->place);
            *number = mrc_csv_number_parse(cell);
            number->value /= source->units_per_gev;
            *number = number->valid ? *number : parse_with_unit(cell, column);
        }
    }
}

/* A file keeps to one decimal mark, which is what tells 1,234 from 1234. */
static bool check_decimal_marks(const cells *from)
{
    mrc_csv_table *table = from->table;
    bool any_whole = false;
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        const mrc_csv_number *number = &from->numbers[column];
        any_whole = any_whole || (number->valid && number->decimal_mark == 0);
        if (table->decimal_mark == 0 && !number->ambiguous) {
            table->decimal_mark = number->decimal_mark;
        }
    }
    const char usual_mark = table->delimiter == ';' ? ',' : '.';
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        const char mark = from->numbers[column].decimal_mark;
        if (table->decimal_mark == 0 && (mark == usual_mark || !any_whole)) {
            table->decimal_mark = mark;
        }
        if (mark != 0 && mark != table->decimal_mark) {
            return mrc_input_fail(from->input,
                                  "%.40s is '%.40s', where '%c' could be a decimal mark or group "
                                  "thousands; use one decimal mark throughout, and no grouping",
                                  name_of(from, column), cell_in(table, from->row, column), mark);
        }
    }
    return true;
}

static double value_of(const cells *from, size_t column)
{
    const double value = from->numbers[column].value;
    if (!isfinite(value)) {
        const char *cell = cell_in(from->table, from->row, column);
        mrc_input_warn_unreadable(from->input, name_of(from, column), cell, strlen(cell));
    }
    return value;
}

static double size_of(const cells *from, size_t column, double least)
{
    const double value = value_of(from, column);
    if (value < least) {
        from->record->flaw = MRC_IMPOSSIBLE_PARTICLE;
        mrc_input_warn(from->input, mrc_topic_impossible, from->record->line,
                       "%.40s is negative; such events have the status unphysical-visible",
                       name_of(from, column));
    }
    return value < 0 ? 0 : value;
}

/* Degrees nearly always show in the first row. Later, a φ past a full turn is one odd event. */
static double azimuth_of(const cells *from, size_t column)
{
    const double phi = value_of(from, column);
    if (!isfinite(phi) || fabs(phi) <= 2 * M_PI + 0.02) {
        return phi;
    }
    char advice[300];
    snprintf(
        advice, sizeof advice,
        "%.40s is more than a full turn; if it is in degrees, name the column '%.40s (deg)' or "
        "give --columns '%s (deg)=%.40s'",
        name_of(from, column), name_of(from, column), mrc_column_name(column),
        name_of(from, column));
    if (from->table->event_count == 0 && fabs(phi) <= 360) {
        mrc_input_fail(from->input, "%s", advice);
    } else {
        mrc_input_warn(from->input, mrc_topic_turn, from->record->line,
                       "%s; such events have the status not-finite", advice);
    }
    return NAN;
}

static mrc_vec4 momentum_of(const cells *from, size_t first)
{
    // Rounding can leave a massless particle with a slightly negative mass, in GeV.
    const double least_mass = -0.05;
    const bool has_mass = has(from, first + MRC_M);
    const double size =
        has_mass ? size_of(from, first + MRC_M, least_mass) : value_of(from, first + MRC_E);
    mrc_vec3 p;
    if (has(from, first + MRC_PT)) {
        const double pt = size_of(from, first + MRC_PT, 0);
        const double phi = azimuth_of(from, first + MRC_PHI);
        p = (mrc_vec3){pt * cos(phi), pt * sin(phi), pt * sinh(value_of(from, first + MRC_ETA))};
    } else {
        p.x = value_of(from, first + MRC_PX);
        p.y = value_of(from, first + MRC_PY);
        p.z = value_of(from, first + MRC_PZ);
    }
    return mrc_vec4_make(has_mass ? hypot(size, mrc_vec3_length(p)) : size, p);
}

static bool has_group(const cells *from, size_t first)
{
    return has(from, first + MRC_PX) || has(from, first + MRC_PT);
}

/* An optional group may be left empty as a whole. */
static bool is_filled(const cells *from, size_t first)
{
    for (size_t column = first; column < first + mrc_group_size; column++) {
        if (*cell_in(from->table, from->row, column) != '\0') {
            return true;
        }
    }
    return false;
}

/* mrc masses --momenta keeps such a row, with no momenta, so that the sample stays whole. */
static bool was_rejected(const cells *from)
{
    const bool is_empty = !is_filled(from, MRC_COLUMN_A);
    for (size_t i = 0; is_empty && i < from->row->count; i++) {
        if (strcmp(mrc_csv_row_cell(from->row, i), "not-selected") == 0) {
            return true;
        }
    }
    return false;
}

static int code_of(const cells *from, size_t side)
{
    static const char *const names[] = {"a_pdg", "b_pdg"};
    mrc_csv_table *table = from->table;
    size_t *place = &table->pdg_places[side];
    if (table->event_count == 0) {
        *place = table->header.count;
        while (*place > 0 &&
               strcasecmp(mrc_csv_row_cell(&table->header, *place - 1), names[side]) != 0) {
            --*place;
        }
    }
    if (*place == 0) {
        return 0;
    }
    const mrc_csv_number code = mrc_csv_number_parse(mrc_csv_row_cell(from->row, *place - 1));
    return code.valid && fabs(code.value) <= INT_MAX ? (int)code.value : 0;
}

static void fill_record(const cells *from)
{
    mrc_record *record = from->record;
    mrc_systems *systems = &record->systems;
    record->run = 1;
    systems->known = true;
    systems->row = (mrc_table_row){&from->table->header, from->row, from->table->decimal_mark};
    if (has(from, MRC_COLUMN_WEIGHT)) {
        const double weight = from->numbers[MRC_COLUMN_WEIGHT].value;
        mrc_record_set_weights(record, from->input, weight, weight);
    }
    systems->has_recoil_columns = has_group(from, MRC_COLUMN_R);
    systems->pdg[0] = code_of(from, 0);
    systems->pdg[1] = code_of(from, 1);
    if (was_rejected(from)) {
        record->flaw = MRC_REJECTED_EARLIER;
        return;
    }
    systems->event.visible_a = momentum_of(from, MRC_COLUMN_A);
    systems->event.visible_b = momentum_of(from, MRC_COLUMN_B);
    if (systems->has_recoil_columns && is_filled(from, MRC_COLUMN_R)) {
        systems->recoil = momentum_of(from, MRC_COLUMN_R);
    }
    systems->has_missing_columns = has_group(from, MRC_COLUMN_MISS);
    systems->has_missing = systems->has_missing_columns && is_filled(from, MRC_COLUMN_MISS);
    if (systems->has_missing) {
        systems->event.missing = momentum_of(from, MRC_COLUMN_MISS);
    }
    record->beams.known = has(from, MRC_COLUMN_SQRT_S);
    record->beams.sum =
        mrc_beams_symmetric(systems->has_missing ? from->numbers[MRC_COLUMN_SQRT_S].value
                                                 : value_of(from, MRC_COLUMN_SQRT_S));
}

bool mrc_csv_table_event(mrc_csv_table *table, const mrc_csv_row *row, mrc_input *input,
                         mrc_record *record)
{
    // With a cell too many or too few, every later one would be read as its neighbour.
    if (row->count < table->width || mrc_csv_row_width(row) > table->header.count) {
        return mrc_input_fail(input, "the row has %zu cells, but the header has %zu", row->count,
                              table->header.count);
    }
    cells from = {.table = table, .row = row, .input = input, .record = record};
    parse_cells(&from);
    if (check_decimal_marks(&from)) {
        fill_record(&from);
    }
    table->event_count++;
    return !input->failed;
}

bool mrc_csv_table_take_units(mrc_csv_table *table, const mrc_csv_row *row)
{
    mrc_csv_layout layout = table->layout;
    bool has_unit = false;
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        const mrc_csv_name name = mrc_csv_name_of(cell_in(table, row, column));
        if (name.unit != MRC_NO_UNIT && name.key[0] == '\0') {
            layout.of[column].units_per_gev = mrc_units_per_gev(&name, column);
            has_unit = true;
        }
        const bool is_bare = mrc_key_among(name.key, "minus 1 none") > 0 || name.key[0] == '\0';
        if (!is_bare || (name.unit != MRC_NO_UNIT && layout.of[column].units_per_gev == 0)) {
            return false;
        }
    }
    table->layout = has_unit ? layout : table->layout;
    return has_unit;
}
