#include "events/reader_details.h"
#include "support/array.h"
#include "support/number.h"

#include <mrc/mass_table.h>
#include <stdlib.h>
#include <strings.h>

static const char *const leading_names[] = {"event", "weight", "status"};
static const char *const momenta_names[] = {
    "a_e",  "a_px", "a_py", "a_pz",   "b_e",     "b_px",    "b_py",    "b_pz",  "r_e",
    "r_px", "r_py", "r_pz", "miss_e", "miss_px", "miss_py", "miss_pz", "a_pdg", "b_pdg"};

typedef struct column {
    char *name;
    char source[64];                  /* How messages name it. */
    const mrc_variable_row *variable; /* For one of the masses, */
    mrc_expression *added;            /* and for one of the user's. */
} column;

struct mrc_mass_table {
    column *columns;
    size_t count, capacity;
    size_t first_momentum, first_added;
    double prior[2];
    bool has_header;
};

static bool append(mrc_mass_table *table, const char *name, size_t length, column made)
{
    column *columns =
        mrc_array_reserve(table->columns, &table->capacity, table->count + 1, sizeof *columns);
    table->columns = columns != NULL ? columns : table->columns;
    if (columns == NULL || (made.name = strndup(name, length)) == NULL) {
        return false;
    }
    columns[table->count++] = made;
    return true;
}

mrc_mass_table *mrc_mass_table_new(bool has_momenta, const double m_invisible[2])
{
    mrc_mass_table *table = calloc(1, sizeof *table);
    if (table == NULL) {
        return NULL;
    }
    memcpy(table->prior, m_invisible, sizeof table->prior);
    bool is_whole = true;
    for (size_t i = 0; i < MRC_COUNT(leading_names); i++) {
        is_whole &= append(table, leading_names[i], strlen(leading_names[i]), (column){0});
    }
    for (const mrc_variable_row *row = mrc_event_rows; row < mrc_event_rows + mrc_event_row_count;
         row++) {
        is_whole &= !row->is_column ||
                    append(table, row->name, strlen(row->name), (column){.variable = row});
    }
    table->first_momentum = table->count;
    for (size_t i = 0; has_momenta && i < MRC_COUNT(momenta_names); i++) {
        is_whole &= append(table, momenta_names[i], strlen(momenta_names[i]), (column){0});
    }
    table->first_added = table->count;
    if (!is_whole) {
        mrc_mass_table_free(table);
        return NULL;
    }
    return table;
}

static void drop_last(mrc_mass_table *table)
{
    table->count--;
    free(table->columns[table->count].name);
    mrc_expression_free(table->columns[table->count].added);
}

void mrc_mass_table_free(mrc_mass_table *table)
{
    if (table != NULL) {
        while (table->count > 0) {
            drop_last(table);
        }
        free(table->columns);
        free(table);
    }
}

/* A name with any sign that some reader may take for a delimiter is quoted, as in RFC 4180. */
static void write_header(const mrc_mass_table *table, FILE *stream)
{
    for (size_t i = 0; i < table->count; i++) {
        const char *name = table->columns[i].name;
        const char *quote = strpbrk(name, ",\";|# ") != NULL ? "\"" : "";
        (void)fprintf(stream, "%s%s", i > 0 ? "," : "", quote);
        for (const char *c = name; *c != '\0'; c++) {
            (void)fprintf(stream, "%c%s", *c, *c == '"' ? "\"" : "");
        }
        (void)fputs(quote, stream);
    }
    (void)fputc('\n', stream);
}

static const char *status_of(mrc_verdict verdict, mrc_status status)
{
    switch (verdict) {
    case MRC_SELECTED:
        return mrc_status_name(status);
    case MRC_UNREADABLE_PARTICLE:
    case MRC_UNREADABLE_WEIGHT:
        return mrc_status_name(MRC_NOT_FINITE);
    case MRC_IMPOSSIBLE_PARTICLE:
        return mrc_status_name(MRC_UNPHYSICAL_VISIBLE);
    default:
        return "not-selected";
    }
}

/* Cells are gathered, since a call of stdio for each would take longer than working it out. */
typedef struct row_text {
    FILE *stream;
    size_t length;
    char text[1024];
} row_text;

static inline void put_cell(row_text *row, double value)
{
    if (row->length + 2 + mrc_number_size > sizeof row->text) {
        (void)fwrite(row->text, 1, row->length, row->stream);
        row->length = 0;
    }
    row->text[row->length++] = ',';
    row->length += isnan(value) ? 0 : mrc_number_format(value, row->text + row->length);
}

static void put_momenta(row_text *row, const mrc_entry *entry)
{
    const mrc_event *event = &entry->event;
    const mrc_vec4 momenta[] = {event->visible_a, event->visible_b, entry->recoil, event->missing};
    for (const mrc_vec4 *p = momenta; p < momenta + MRC_COUNT(momenta); p++) {
        put_cell(row, p->e);
        put_cell(row, p->px);
        put_cell(row, p->py);
        put_cell(row, p->pz);
    }
    for (size_t side = 0; side < 2; side++) {
        put_cell(row, entry->pdg[side] != 0 ? (double)entry->pdg[side] : NAN);
    }
}

/* All but the added cells and the end of the line. */
static mrc_status put_own_cells(row_text *row, const mrc_mass_table *table, mrc_subject *subject)
{
    const mrc_entry *entry = subject->entry;
    const mrc_status status = mrc_subject_masses(subject, table->prior)->status;
    row->length = mrc_count_format(entry->number, row->text);
    put_cell(row, entry->weight);
    row->text[row->length++] = ',';
    row->length =
        (size_t)(stpcpy(row->text + row->length, status_of(entry->verdict, status)) - row->text);
    if (entry->verdict != MRC_SELECTED) {
        for (size_t i = MRC_COUNT(leading_names); i < table->first_added; i++) {
            put_cell(row, NAN);
        }
        return status;
    }
    for (size_t i = MRC_COUNT(leading_names); i < table->first_momentum; i++) {
        put_cell(row, table->columns[i].variable->value(subject, table->prior));
    }
    if (table->first_momentum < table->first_added) {
        put_momenta(row, entry);
    }
    return status;
}

static void end_row(row_text *row)
{
    row->text[row->length++] = '\n';
    (void)fwrite(row->text, 1, row->length, row->stream);
}

bool mrc_mass_table_write(mrc_mass_table *table, FILE *stream, const mrc_entry *entry,
                          const mrc_reader *reader, mrc_status *status, mrc_error *error)
{
    // Files that were joined may differ in their columns, so any row can be the first without one.
    for (size_t i = table->first_added; i < table->count; i++) {
        if (!mrc_expression_check(table->columns[i].added,
                                  reader != NULL ? mrc_reader_header(reader) : NULL,
                                  table->columns[i].source, 0, error)) {
            return false;
        }
    }
    if (!table->has_header) {
        write_header(table, stream);
        table->has_header = true;
    }
    if (entry == NULL) {
        return true;
    }
    mrc_subject subject = mrc_reader_subject(reader, entry);
    memcpy(subject.prior, table->prior, sizeof subject.prior);
    row_text row;
    row.stream = stream;
    const mrc_status found = put_own_cells(&row, table, &subject);
    for (size_t i = table->first_added; i < table->count; i++) {
        put_cell(&row, entry->verdict == MRC_SELECTED
                           ? mrc_expression_or_unknown(table->columns[i].added, &subject)
                           : NAN);
    }
    end_row(&row);
    if (status != NULL) {
        *status = found;
    }
    return true;
}

static bool are_equal(mrc_vec4 a, mrc_vec4 b)
{
    return a.e == b.e && a.px == b.px && a.py == b.py && a.pz == b.pz;
}

/* The reader knows hundreds of spellings for momenta, charges and beams. So we ask it whether an
 * event still comes back from the table, with 1 in each added cell. `code` is V_a's. */
static bool reads_back(const mrc_mass_table *table, int code)
{
    const mrc_entry written = {.number = 1,
                               .weight = 2,
                               .event = {{30, 30, 0, 0}, {40, 0, 40, 0}, {160, -30, -34, -8}},
                               .recoil = {10, 0, -6, 8},
                               .pdg = {code, -code}};
    char *text = NULL;
    size_t size = 0;
    row_text row = {.stream = open_memstream(&text, &size)};
    if (row.stream == NULL) {
        return false;
    }
    write_header(table, row.stream);
    put_own_cells(&row, table, &(mrc_subject){.entry = &written});
    for (size_t i = table->first_added; i < table->count; i++) {
        put_cell(&row, 1);
    }
    end_row(&row);
    FILE *stream = fclose(row.stream) == 0 ? fmemopen(text, size, "r") : NULL;
    mrc_reader *reader = mrc_reader_open_stream(stream, NULL, mrc_selection_default(), NULL);
    mrc_entry read;
    const bool is_same = mrc_reader_next(reader, &read, NULL) == MRC_READ_EVENT &&
                         read.verdict == MRC_SELECTED && read.weight == written.weight &&
                         are_equal(read.recoil, written.recoil) &&
                         are_equal(read.event.visible_a, written.event.visible_a) &&
                         are_equal(read.event.visible_b, written.event.visible_b) &&
                         are_equal(read.event.missing, written.event.missing) &&
                         read.pdg[0] == written.pdg[0] && read.pdg[1] == written.pdg[1];
    mrc_reader_close(reader);
    if (stream != NULL) {
        (void)fclose(stream);
    }
    free(text);
    return is_same;
}

/* Of the last column's name; NULL if it has none. */
static const char *fault_of_name(const mrc_mass_table *table)
{
    const char *name = table->columns[table->count - 1].name;
    if (*name == '\0' || strchr("=+-@", *name) != NULL) {
        return "a column needs a name that does not start with =, +, - or @";
    }
    for (const char *c = name; *c != '\0'; c++) {
        if ((unsigned char)*c < ' ') {
            return "a column's name is one line, without tabs";
        }
    }
    for (size_t i = 0; i + 1 < table->count; i++) {
        if (strcasecmp(table->columns[i].name, name) == 0) {
            return "the table has a column of this name already; choose another";
        }
    }
    return table->first_momentum < table->first_added &&
                   !(reads_back(table, 13) && reads_back(table, -13))
               ? "a reader of the table would take this column for a part of the event; choose "
                 "another name"
               : NULL;
}

bool mrc_mass_table_add(mrc_mass_table *table, const char *name, const char *expression,
                        mrc_selection *selection, mrc_error *error)
{
    name = mrc_skip_blanks(name != NULL ? name : "");
    size_t length = strlen(name);
    while (length > 0 && mrc_is_blank(name[length - 1])) {
        length--;
    }
    column made = {0};
    const char *source = made.source;
    snprintf(made.source, sizeof made.source, "column '%.*s'", (int)(length < 50 ? length : 50),
             name);
    if (table->has_header) {
        return mrc_error_set(error, source, 0, "[setting] the table's header has been written");
    }
    mrc_expression *added = mrc_expression_parse_either(expression, source, error);
    if (added == NULL) {
        return false;
    }
    made.added = added;
    if (!append(table, name, length, made)) {
        mrc_expression_free(added);
        return mrc_error_set(error, source, 0, "[system] out of memory");
    }
    const char *fault = fault_of_name(table);
    if (fault != NULL) {
        drop_last(table);
        return mrc_error_set(error, source, 0, "[columns] %s", fault);
    }
    if (selection != NULL) {
        selection->finds_jets |= mrc_expression_needs_jets(added);
    }
    return true;
}
