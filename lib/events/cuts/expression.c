#include "events/cuts/expression.h"

#include "events/cuts/functions.h"
#include "events/cuts/odd_cells.h"
#include "events/cuts/spelling.h"
#include "events/formats/csv/number.h"
#include "events/text/name_list.h"

#include <stdlib.h>
#include <strings.h>

/* The very name, or else the first that differs only in case. SIZE_MAX if there is neither. */
static size_t place_of(const mrc_expression *expression, const mrc_term *term,
                       const mrc_csv_row *header)
{
    const char *name = expression->text + term->start;
    size_t alike = SIZE_MAX;
    for (size_t i = 0; header != NULL && i < header->count; i++) {
        const char *cell = header->text + header->starts[i];
        // Most names differ in their first letter, whatever its case.
        if ((term->length == 0 || (*cell | ' ') == (*name | ' ')) &&
            strncasecmp(cell, name, term->length) == 0 && cell[term->length] == '\0') {
            if (strncmp(cell, name, term->length) == 0) {
                return i;
            }
            alike = alike < i ? alike : i;
        }
    }
    return alike;
}

const mrc_expression *mrc_expression_for(const mrc_expression *expression,
                                         const mrc_csv_row *header)
{
    const mrc_expression *other = expression->with_columns;
    for (size_t i = 0; other != NULL && header != NULL && i < other->count; i++) {
        const mrc_term *term = &other->terms[i];
        if (term->operation == MRC_DO_COLUMN && term->variable >= 0 &&
            place_of(other, term, header) != SIZE_MAX) {
            return other;
        }
    }
    return expression;
}

bool mrc_expression_check(const mrc_expression *expression, const mrc_csv_row *header,
                          const char *source, uint64_t line, mrc_error *error)
{
    for (const mrc_term *term = expression->terms; term < expression->terms + expression->count;
         term++) {
        if (term->operation != MRC_DO_COLUMN || place_of(expression, term, header) != SIZE_MAX) {
            continue;
        }
        mrc_name_list columns = {0};
        for (size_t i = 0; header != NULL && i < mrc_csv_row_width(header); i++) {
            const char *cell = mrc_csv_row_cell(header, i);
            mrc_name_list_add(&columns, cell, strlen(cell));
        }
        // A printed name such as m_RC^min reads as a power of two unknown names.
        const char *name = expression->text + term->start;
        size_t length = mrc_has_superscript(name) ? mrc_printed_name_length(name) : 0;
        mrc_offer offer = length > 0 ? mrc_offer_for_symbol(name, length) : (mrc_offer){""};
        if (*offer.text == '\0') {
            length = term->length;
            offer = mrc_offer_for_name(name, length, header);
        }
        return mrc_error_set(
            error, source, line,
            "[cut] in '%.100s', at character %zu: there is no variable '%.*s'%s; the names "
            "are %s%s%s",
            expression->text, term->start + 1, (int)(length < 60 ? length : 60), name, offer.text,
            mrc_variable_list_all().text, header != NULL ? "; and the columns " : "", columns.text);
    }
    return true;
}

bool mrc_expression_needs_jets(const mrc_expression *expression)
{
    bool needs = false;
    for (size_t i = 0; i < expression->count; i++) {
        const mrc_term *term = &expression->terms[i];
        needs = needs || (term->operation == MRC_DO_VARIABLE &&
                          mrc_variable_row_of(term->variable)->needs_jets);
    }
    return needs;
}

bool mrc_expression_is_in_gev(const mrc_expression *expression)
{
    const mrc_dimension whole = expression->terms[expression->count - 1].dimension;
    if (whole.measure == MRC_GEV && whole.power == 1 && whole.per_own == 1 && !whole.has_slope) {
        return true;
    }
    bool is_in_gev = false;
    for (const mrc_term *term = expression->terms; term < expression->terms + expression->count;
         term++) {
        if (term->operation == MRC_DO_VARIABLE && term->dimension.measure == MRC_GEV) {
            is_in_gev = true;
        } else if (term->operation != MRC_DO_NUMBER &&
                   (term->operation < MRC_DO_NEGATE || term->operation > MRC_DO_SUBTRACT ||
                    term->operation == MRC_DO_SQRT)) {
            return false;
        }
    }
    return is_in_gev;
}

static double number_in(mrc_table_row row, size_t place)
{
    const char *cell = mrc_csv_row_cell(row.cells, place);
    // pandas and R write their flags so.
    if (strcasecmp(cell, "true") == 0 || strcasecmp(cell, "false") == 0) {
        return strcasecmp(cell, "true") == 0;
    }
    const mrc_csv_number number = mrc_csv_number_parse(cell);
    const bool has_other_mark = number.decimal_mark != 0 && row.decimal_mark != 0 &&
                                number.decimal_mark != row.decimal_mark;
    return number.valid && !has_other_mark ? number.value : NAN;
}

static double column_of(const mrc_expression *expression, const mrc_term *term,
                        mrc_subject *subject)
{
    const size_t place = place_of(expression, term, subject->row.header);
    return place != SIZE_MAX     ? number_in(subject->row, place)
           : term->variable >= 0 ? mrc_variable_of(term->variable, subject->prior, subject)
                                 : NAN;
}

/* Only a cell that leaves the result unknown counts, so `n == 0 or pt < 5` may have pt empty. */
static __attribute__((cold, noinline)) void count_odd_cells(const mrc_expression *expression,
                                                            const mrc_subject *subject)
{
    const mrc_table_row row = subject->row;
    mrc_odd_cells *cells = subject->odd_cells != NULL ? subject->odd_cells : expression->odd_cells;
    for (const mrc_term *term = expression->terms;
         cells != NULL && term < expression->terms + expression->count; term++) {
        const size_t place =
            term->operation == MRC_DO_COLUMN ? place_of(expression, term, row.header) : SIZE_MAX;
        if (place != SIZE_MAX && isnan(number_in(row, place))) {
            mrc_odd_cells_add(cells, mrc_csv_row_cell(row.header, place),
                              mrc_csv_row_cell(row.cells, place), subject->entry->line);
        }
    }
}

static double combine(mrc_operation operation, double a, double b)
{
    // One side can settle these, even if the other is unknown.
    if (operation == MRC_DO_AND && (a == 0 || b == 0)) {
        return 0;
    }
    if (operation == MRC_DO_OR && (a == 1 || b == 1)) {
        return 1;
    }
    if (isnan(a) || isnan(b)) {
        return NAN;
    }
    switch (operation) {
    case MRC_DO_NEGATE:
        return -a;
    case MRC_DO_ABS:
        return fabs(a);
    case MRC_DO_SQRT:
        return sqrt(a);
    case MRC_DO_MIN:
        return fmin(a, b);
    case MRC_DO_MAX:
        return fmax(a, b);
    case MRC_DO_ADD:
        return a + b;
    case MRC_DO_SUBTRACT:
        return a - b;
    case MRC_DO_MULTIPLY:
        return a * b;
    case MRC_DO_DIVIDE:
        return a / b;
    case MRC_DO_POWER:
        return b == 2 ? a * a : pow(a, b);
    case MRC_DO_HYPOT:
        return hypot(a, b);
    case MRC_DO_ATAN2:
        return atan2(a, b);
    case MRC_DO_LESS:
        return a < b;
    case MRC_DO_LESS_OR_EQUAL:
        return a <= b;
    case MRC_DO_GREATER:
        return a > b;
    case MRC_DO_GREATER_OR_EQUAL:
        return a >= b;
    case MRC_DO_EQUAL:
        return a == b;
    case MRC_DO_UNEQUAL:
        return a != b;
    case MRC_DO_NOT:
        return a == 0;
    case MRC_DO_AND:
    case MRC_DO_OR:
        return operation == MRC_DO_AND;
    default:
        return mrc_functions[operation].value(a);
    }
}

double mrc_expression_or_unknown(const mrc_expression *expression, mrc_subject *subject)
{
    if (expression->with_columns != NULL) {
        expression = mrc_expression_for(expression, subject->row.header);
    }
    double values[mrc_most_terms];
    double value = NAN;
    for (size_t i = 0; i < expression->count; i++) {
        const mrc_term *term = &expression->terms[i];
        if (term->operation == MRC_DO_NUMBER) {
            value = term->numbers[0];
        } else if (term->operation == MRC_DO_VARIABLE) {
            value = mrc_variable_of(term->variable,
                                    term->has_prior ? term->numbers : subject->prior, subject);
        } else if (term->operation == MRC_DO_COLUMN) {
            value = column_of(expression, term, subject);
        } else {
            value = term->left < i && term->right < i
                        ? combine(term->operation, values[term->left], values[term->right])
                        : NAN;
        }
        values[i] = value;
    }
    if (isnan(value) && subject->row.header != NULL) {
        count_odd_cells(expression, subject);
    }
    return value;
}

double mrc_expression_of(const mrc_expression *expression, mrc_subject *subject)
{
    const double value = mrc_expression_or_unknown(expression, subject);
    return expression->terms[expression->count - 1].operation >= MRC_DO_LESS ? value == 1 : value;
}

void mrc_expression_free(mrc_expression *expression)
{
    if (expression != NULL) {
        free(expression->with_columns); // It shares the text.
        free(expression->text);
        free(expression);
    }
}
