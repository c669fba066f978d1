#include "data/cuts.h"

#include "events/reader_details.h"
#include "support/error.h"
#include "support/number.h"

#include <string.h>

static const window everything = {{-INFINITY, INFINITY}};

static double constant_of(const mrc_expression *test, size_t index)
{
    const mrc_term *term = &test->terms[index];
    const bool is_negated = term->operation == MRC_DO_NEGATE;
    term = is_negated ? &test->terms[term->left] : term;
    return term->operation == MRC_DO_NUMBER ? (is_negated ? -1 : 1) * term->numbers[0] : NAN;
}

static bool find_quantity(const mrc_term *term, double usual_prior, quantity *found)
{
    for (variable each = 0; term->operation == MRC_DO_VARIABLE && each < variable_count; each++) {
        if (variable_code(each) == term->variable) {
            *found = quantity_of(each, term->has_prior ? term->numbers[0] : usual_prior);
            return !term->has_prior || term->numbers[0] == term->numbers[1];
        }
    }
    return false;
}

/* Returns whether the comparison is of the cut's one quantity with a number. */
static bool narrow(cut *made, const mrc_term *comparison, double usual_prior)
{
    const mrc_expression *test = made->test;
    const bool is_number_first = !isnan(constant_of(test, comparison->left));
    double edge = constant_of(test, is_number_first ? comparison->left : comparison->right);
    quantity bounded;
    if (isnan(edge) ||
        !find_quantity(&test->terms[is_number_first ? comparison->right : comparison->left],
                       usual_prior, &bounded) ||
        (made->is_window && !quantities_agree(bounded, made->bounded))) {
        return false;
    }
    const mrc_operation operation = comparison->operation;
    const bool is_top = (operation <= MRC_DO_LESS_OR_EQUAL) != is_number_first;
    if (operation == MRC_DO_LESS_OR_EQUAL || operation == MRC_DO_GREATER_OR_EQUAL) {
        edge = nextafter(edge, is_top ? INFINITY : -INFINITY);
    }
    double *old = &made->passing.edges[is_top ? 1 : 0];
    *old = is_top ? fmin(*old, edge) : fmax(*old, edge);
    made->bounded = bounded;
    made->is_window = true;
    return true;
}

static void understand(cut *made, double usual_prior)
{
    bool is_window = true;
    made->passing = everything;
    for (size_t i = 0; i < made->test->count; i++) {
        const mrc_term *term = &made->test->terms[i];
        made->names_column = made->names_column || term->operation == MRC_DO_COLUMN;
        if (term->operation >= MRC_DO_LESS && term->operation <= MRC_DO_GREATER_OR_EQUAL) {
            is_window = is_window && narrow(made, term, usual_prior);
        } else if (term->operation > MRC_DO_GREATER_OR_EQUAL && term->operation != MRC_DO_AND) {
            is_window = false;
        }
    }
    made->is_window = made->is_window && is_window;
}

/* After the last, so that the list reads in the order in which it was made; or else the first gap.
 * new_slot if all are taken. */
static size_t free_slot(const cut_list *cuts)
{
    size_t after_last = new_slot;
    while (after_last > 0 && cuts->slots[after_last - 1].test == NULL) {
        after_last--;
    }
    size_t gap = 0;
    while (gap < new_slot && cuts->slots[gap].test != NULL) {
        gap++;
    }
    return after_last < new_slot ? after_last : gap;
}

bool cuts_put(cut_list *cuts, size_t slot, const char *text, mrc_error *error)
{
    slot = slot == new_slot ? free_slot(cuts) : slot;
    if (slot == new_slot) {
        return mrc_error_set(error, "cut", 0, "there can be at most %d", MRC_MOST_CUTS);
    }
    cut made = {mrc_expression_parse(text, true, "cut", 0, error), .serial = ++cuts->last_serial};
    if (made.test == NULL) {
        return false;
    }
    understand(&made, cuts->prior);
    cuts_remove(cuts, slot);
    cuts->slots[slot] = made;
    return true;
}

void cuts_remove(cut_list *cuts, size_t slot)
{
    mrc_expression_free(cuts->slots[slot].test);
    cuts->slots[slot] = (cut){0};
}

bool cuts_add_all(cut_list *cuts, const cut_list *more, mrc_error *error)
{
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        const mrc_expression *test = more->slots[i].test;
        if (test != NULL && !cuts_have(cuts, test->text) &&
            !cuts_put(cuts, new_slot, test->text, error)) {
            return false;
        }
    }
    return true;
}

void cuts_clear(cut_list *cuts)
{
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        cuts_remove(cuts, i);
    }
}

uint64_t cuts_in_use(const cut_list *cuts)
{
    uint64_t set = 0;
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        set |= cuts->slots[i].test != NULL ? UINT64_C(1) << i : 0;
    }
    return set;
}

uint64_t cuts_on(const cut_list *cuts, quantity bounded)
{
    uint64_t set = 0;
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        const cut *each = &cuts->slots[i];
        set |= each->is_window && quantities_agree(each->bounded, bounded) ? UINT64_C(1) << i : 0;
    }
    return set;
}

bool cuts_have(const cut_list *cuts, const char *text)
{
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        if (cuts->slots[i].test != NULL && strcmp(cuts->slots[i].test->text, text) == 0) {
            return true;
        }
    }
    return false;
}

bool cuts_have_all(const cut_list *holder, const cut_list *others, uint64_t set)
{
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        if ((set >> i & 1) != 0 && !cuts_have(holder, others->slots[i].test->text)) {
            return false;
        }
    }
    return true;
}

bool cuts_need_jets(const cut_list *cuts)
{
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        if (cuts->slots[i].test != NULL && mrc_expression_needs_jets(cuts->slots[i].test)) {
            return true;
        }
    }
    return false;
}

window cuts_window(const cut_list *cuts, quantity bounded)
{
    const uint64_t set = cuts_on(cuts, bounded);
    window common = everything;
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        if ((set >> i & 1) != 0) {
            common.edges[0] = fmax(common.edges[0], cuts->slots[i].passing.edges[0]);
            common.edges[1] = fmin(common.edges[1], cuts->slots[i].passing.edges[1]);
        }
    }
    return common;
}

/* An edge that was given with <= lies one bit beyond its number, and goes back to it. */
static const char *write_edge(double edge, double inwards, char number[mrc_number_size])
{
    char inner[mrc_number_size];
    const bool is_included =
        mrc_number_format(nextafter(edge, inwards), inner) + 3 < mrc_number_format(edge, number);
    if (is_included) {
        memcpy(number, inner, sizeof inner);
    }
    return is_included ? "=" : "";
}

static void write_window(char *text, size_t size, const char *name, window passing)
{
    char low[mrc_number_size];
    char high[mrc_number_size];
    const char *or_low = write_edge(passing.edges[0], INFINITY, low);
    const char *or_high = write_edge(passing.edges[1], -INFINITY, high);
    if (isinf(passing.edges[0])) {
        snprintf(text, size, "%s <%s %s", name, or_high, high);
    } else if (isinf(passing.edges[1])) {
        snprintf(text, size, "%s >%s %s", name, or_low, low);
    } else {
        snprintf(text, size, "%s <%s %s <%s %s", low, or_low, name, or_high, high);
    }
}

bool cuts_set_window(cut_list *cuts, quantity bounded, window passing, mrc_error *error)
{
    size_t first = new_slot;
    const uint64_t set = cuts_on(cuts, bounded);
    for (size_t i = MRC_MOST_CUTS; i-- > 0;) {
        if ((set >> i & 1) != 0) {
            cuts_remove(cuts, i);
            first = i;
        }
    }
    if (isinf(passing.edges[0]) && isinf(passing.edges[1])) {
        return true;
    }
    char prior[mrc_number_size];
    char name[2 * mrc_number_size];
    char text[5 * mrc_number_size];
    mrc_number_format(bounded.prior, prior);
    const bool is_usual = quantities_agree(bounded, quantity_of(bounded.which, cuts->prior));
    snprintf(name, sizeof name, is_usual && bounded.prior == 0 ? "%s" : "%s(%s)",
             variable_name(bounded.which), prior);
    write_window(text, sizeof text, name, passing);
    return cuts_put(cuts, first, text, error);
}

void cuts_make_on_own_columns(cut_list *cuts, const mrc_reader *reader, mrc_entry *entry)
{
    const mrc_csv_row *header = mrc_reader_header(reader);
    for (cut *each = cuts->slots; header != NULL && each < cuts->slots + MRC_MOST_CUTS; each++) {
        if (each->test != NULL && mrc_expression_for(each->test, header) != each->test) {
            each->names_column = true;
            each->is_window = false;
            mrc_subject subject = mrc_reader_subject(reader, entry);
            if (entry->verdict == MRC_SELECTED && mrc_expression_of(each->test, &subject) != 1) {
                entry->verdict = MRC_FAILED_CUT;
            }
        }
    }
}

const char *cuts_first_failed(const cut_list *cuts, const mrc_entry *entry)
{
    mrc_subject subject = {.entry = entry, .prior = {cuts->prior, cuts->prior}};
    for (const cut *each = cuts->slots; each < cuts->slots + MRC_MOST_CUTS; each++) {
        if (each->test != NULL && !each->names_column &&
            mrc_expression_of(each->test, &subject) != 1) {
            return each->test->text;
        }
    }
    return NULL;
}

bool cuts_warning(const cut_list *cuts, const char *text, size_t end, mrc_error *warning)
{
    const char *texts[MRC_MOST_CUTS + 1];
    size_t count = 0;
    for (const cut *each = cuts->slots; each < cuts->slots + end; each++) {
        if (each->test != NULL && strcmp(each->test->text, text) != 0) {
            texts[count++] = each->test->text;
        }
    }
    texts[count] = text;
    return mrc_cut_warning(texts, count + 1, count, warning);
}
