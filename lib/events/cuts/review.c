#include "events/cuts/review.h"

#include "events/cuts/functions.h"
#include "events/cuts/intervals.h"
#include "events/cuts/logic.h"
#include "support/number.h"

#include <stdlib.h>

typedef struct reviewer {
    mrc_review asked;
    const mrc_expression *cut;
    mrc_error *warning;
    mrc_logic logic;
    size_t nodes[mrc_most_terms];  /* Of the cut's terms. */
    size_t wholes[mrc_most_nodes]; /* The node of the cut, and those of the cuts before it, */
    size_t places[mrc_most_nodes]; /* whose places are these. */
    size_t whole_count;
} reviewer;

typedef struct phrase {
    char text[104];
} phrase;

static phrase text_of(const reviewer *r, const mrc_term *term)
{
    phrase made;
    const size_t length = term->to - term->from;
    snprintf(made.text, sizeof made.text, "%.*s%s", length > 100 ? 100 : (int)length,
             r->cut->text + term->from, length > 100 ? "..." : "");
    return made;
}

/* Rounded to three decimals. */
static phrase number_of(double value)
{
    phrase made;
    mrc_number_format(round(1000 * value) / 1000 + 0.0, made.text);
    return made;
}

/* The message goes on from the quoted term. Returns true. */
static MRC_PRINTF(3, 4) bool warn(const reviewer *r, const mrc_term *term, const char *format, ...)
{
    char rest[640];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(rest, sizeof rest, format, arguments);
    va_end(arguments);
    const mrc_term *whole = &r->cut->terms[r->cut->count - 1];
    if (term == whole) {
        mrc_error_set(r->warning, r->asked.source, r->asked.line, "[cut] '%s' %s",
                      text_of(r, term).text, rest);
    } else {
        mrc_error_set(r->warning, r->asked.source, r->asked.line, "[cut] in '%s', '%s' %s",
                      text_of(r, whole).text, text_of(r, term).text, rest);
    }
    return true;
}

static const char *kind_of(mrc_dimension dimension)
{
    return dimension.measure == MRC_RADIANS ? "an angle"
           : dimension.measure != MRC_GEV   ? "a pure number"
           : dimension.power == 1           ? "an energy, momentum or mass"
                                            : "another power of an energy";
}

/* As in abs(delta_phi - 180) or cos(30): nobody means more than a turn. */
static bool means_degrees(const reviewer *r, const mrc_term *term)
{
    const mrc_term *left = &r->cut->terms[term->left], *right = &r->cut->terms[term->right];
    const mrc_term *number = left->operation == MRC_DO_NUMBER ? left : right;
    const mrc_dimension angle = term->dimension;
    const bool shifts = (term->operation == MRC_DO_ADD || term->operation == MRC_DO_SUBTRACT) &&
                        angle.measure == MRC_RADIANS && angle.per_own == 1 && !angle.has_slope;
    const bool takes_angle =
        term->operation < MRC_DO_LESS && mrc_functions[term->operation].takes == MRC_RADIANS;
    return (shifts || takes_angle) && number->operation == MRC_DO_NUMBER && number->unit == NULL &&
           mrc_is_far_outside(number->numbers[0], (mrc_interval){-2 * M_PI, 2 * M_PI}) &&
           warn(r, term, "is in radians; for degrees, write %s deg",
                number_of(number->numbers[0]).text);
}

static bool has_converted_unit(const mrc_term *term)
{
    return term->operation == MRC_DO_NUMBER && term->unit != NULL &&
           term->numbers[0] != term->numbers[1];
}

/* As in abs(m_vv - 91200) > 5000 MeV. */
static bool means_mev(const reviewer *r, const mrc_term *term)
{
    const mrc_term *left = &r->cut->terms[term->left], *right = &r->cut->terms[term->right];
    const mrc_term *number = left->operation == MRC_DO_NUMBER ? left : right;
    const mrc_dimension energy = term->dimension;
    if ((term->operation != MRC_DO_ADD && term->operation != MRC_DO_SUBTRACT) ||
        energy.measure != MRC_GEV || energy.power != 1 || energy.per_own != 1 ||
        number->operation != MRC_DO_NUMBER || number->unit != NULL) {
        return false;
    }
    // Beyond any collider or, in a cut that has MeV elsewhere, beyond the top pair.
    double most = 2e4;
    for (const mrc_term *part = r->cut->terms; part < r->cut->terms + r->cut->count; part++) {
        if (has_converted_unit(part) && part->unit->measure == MRC_GEV && part->unit->over > 1) {
            most = 400;
        }
    }
    const phrase value = number_of(number->numbers[0]);
    return fabs(number->numbers[0]) > most &&
           warn(r, term, "is in GeV; write %s MeV or %s GeV", value.text, value.text);
}

/* As in delta_phi * 180 / 3.14 > 170 deg. A column may well need its factor. */
static bool converts_twice(const reviewer *r, const mrc_term *term)
{
    const mrc_term *left = &r->cut->terms[term->left], *right = &r->cut->terms[term->right];
    const mrc_term *number = has_converted_unit(left) ? left : right;
    const mrc_term *scaled = number == left ? right : left;
    bool is_twice = mrc_is_comparison(term->operation) && has_converted_unit(number) &&
                    scaled->dimension.measure == MRC_UNSTATED;
    for (const mrc_term *part = r->cut->terms; is_twice && part <= scaled; part++) {
        is_twice = part->operation != MRC_DO_COLUMN || part->from < scaled->from;
    }
    return is_twice &&
           warn(r, term,
                "converts twice, since %s is turned into %s; leave out either the factor or the "
                "unit",
                text_of(r, number).text, number->unit->measure == MRC_GEV ? "GeV" : "radians");
}

static bool has_mistake_of_units(const reviewer *r, const mrc_term *term)
{
    const mrc_term *left = &r->cut->terms[term->left], *right = &r->cut->terms[term->right];
    switch (term->unit_fault) {
    case MRC_UNLIKE_UNITS:
        return warn(r, term, "mixes units: %s is %s, but %s is %s", text_of(r, left).text,
                    kind_of(left->dimension), text_of(r, right).text, kind_of(right->dimension));
    case MRC_MIXED_UNITS:
        return warn(r, term,
                    "has a ratio of unlike units, since a column is taken as it stands there; "
                    "convert it, as in \"ecal (MeV)\" / 1000");
    case MRC_FACTOR_MAY_CONVERT:
        return warn(
            r, term,
            "has its sides brought to one unit, so its factor is not taken to convert them; "
            "to be clear, convert the column, as in \"ecal (MeV)\" / 1000");
    case MRC_WRONG_ARGUMENT:
        return warn(r, term, "mixes units: %s is %s, which cannot stand there",
                    text_of(r, right).text, kind_of(right->dimension));
    case MRC_UNIT_ON_ONE_END:
        return warn(r, term,
                    "has no unit, and is not read as %s %s; give both ends of the window a unit",
                    text_of(r, term).text, term->unit->name);
    case MRC_NO_UNIT_FAULT:
        break;
    }
    return means_degrees(r, term) || means_mev(r, term) || converts_twice(r, term);
}

/* A comparison of something that varies with something that does not. */
typedef struct bound {
    const mrc_term *quantity, *number; /* NULL if the term is no such comparison. */
    double value;
    bool is_upper;
} bound;

static bound bound_of(const mrc_expression *cut, const mrc_term *term)
{
    const mrc_term *left = &cut->terms[term->left], *right = &cut->terms[term->right];
    const bool is_number_first = mrc_is_constant(left->possible);
    if (!mrc_is_ordering(term->operation) || is_number_first == mrc_is_constant(right->possible)) {
        return (bound){0};
    }
    const mrc_term *number = is_number_first ? left : right;
    return (bound){is_number_first ? right : left, number, number->possible.low,
                   (term->operation <= MRC_DO_LESS_OR_EQUAL) != is_number_first};
}

/* In -0.5 < delta_phi < 0.5 the first half is idle, but the whole does just what was meant. */
static bool is_mirror_image(const reviewer *r, bound idle)
{
    const phrase name = text_of(r, idle.quantity);
    for (size_t i = 0; idle.value < 0 && idle.quantity->possible.low == 0 && i < r->asked.count;
         i++) {
        const mrc_expression *cut = r->asked.cuts[i];
        for (size_t k = 0; k < cut->count; k++) {
            const bound other = bound_of(cut, &cut->terms[k]);
            if (other.quantity != NULL && other.value == -idle.value &&
                other.is_upper != idle.is_upper &&
                strncmp(cut->text + other.quantity->from, name.text, strlen(name.text)) == 0) {
                return true;
            }
        }
    }
    return false;
}

static bool has_mistake_of_range(const reviewer *r, const mrc_term *term, bound edge)
{
    const mrc_interval possible = edge.quantity->possible;
    const bool is_never = term->possible.high == 0;
    const bool is_far = mrc_is_far_outside(edge.value, possible);
    if ((!is_never && !is_far) || is_mirror_image(r, edge)) {
        return false;
    }
    const bool is_angle = edge.quantity->dimension.measure == MRC_RADIANS;
    const bool is_above = edge.value >= possible.high;
    const double end = is_above ? possible.high : possible.low;
    char in_degrees[160] = "", advice[160] = "";
    if (is_angle && end != 0) {
        snprintf(in_degrees, sizeof in_degrees, " radians (%s deg)",
                 number_of(end * 180 / M_PI).text);
    }
    const double as_degrees = edge.value * M_PI / 180;
    if (is_angle && is_far && edge.number->operation == MRC_DO_NUMBER &&
        edge.number->unit == NULL && as_degrees > possible.low && as_degrees < possible.high) {
        char number[mrc_number_size];
        mrc_number_format(edge.value, number);
        snprintf(advice, sizeof advice, "; for degrees, write %s deg", number);
    }
    return warn(r, term, "is %s true, since %s is never %s %s%s%s", is_never ? "never" : "always",
                text_of(r, edge.quantity).text, is_above ? "above" : "below", number_of(end).text,
                in_degrees, advice);
}

static bool asks_too_much(const reviewer *r, const mrc_term *term, bound edge)
{
    const mrc_dimension dimension = edge.quantity->dimension;
    const mrc_operation operation = edge.quantity->operation;
    const bool is_single = operation == MRC_DO_VARIABLE || operation == MRC_DO_MIN ||
                           operation == MRC_DO_MAX || operation == MRC_DO_ABS;
    const double leeway = 1.05;
    return r->asked.sqrt_s > 0 && is_single && dimension.power == 1 && dimension.per_own == 1 &&
           !dimension.has_slope && !edge.is_upper && edge.value > leeway * r->asked.sqrt_s &&
           warn(r, term, "asks for more than sqrt(s) = %s GeV; a number without a unit is in GeV",
                number_of(r->asked.sqrt_s).text);
}

/* Whether rounding may keep the term from being exactly the other. */
static bool is_rounded(const reviewer *r, const mrc_term *term, const mrc_term *other)
{
    const bool is_zero = mrc_is_constant(other->possible) && other->possible.low == 0;
    for (const mrc_term *part = r->cut->terms; part <= term; part++) {
        if (part->operation == MRC_DO_VARIABLE && part->from >= term->from) {
            const mrc_exact exact = mrc_variable_at(part->variable).exact;
            if (exact == MRC_EXACT_NOWHERE || (exact == MRC_EXACT_AT_0 && !is_zero)) {
                return true;
            }
        }
    }
    return false;
}

/* As in max(e_a, e_b) == e_a. */
static bool may_be_copy(const reviewer *r, size_t term, size_t other)
{
    const mrc_node *node = &r->logic.nodes[r->nodes[term]];
    const mrc_operation operation = node->term->operation;
    return r->nodes[term] == r->nodes[other] ||
           ((operation == MRC_DO_MIN || operation == MRC_DO_MAX || operation == MRC_DO_ABS) &&
            (node->left == r->nodes[other] || node->right == r->nodes[other]));
}

static bool has_mistake_of_equality(const reviewer *r, const mrc_term *term)
{
    const mrc_term *left = &r->cut->terms[term->left], *right = &r->cut->terms[term->right];
    if (mrc_is_constant(term->possible) || may_be_copy(r, term->left, term->right) ||
        may_be_copy(r, term->right, term->left) ||
        !(is_rounded(r, left, right) || is_rounded(r, right, left))) {
        return false;
    }
    const bool is_equal = term->operation == MRC_DO_EQUAL;
    const bool is_sum = right->operation == MRC_DO_ADD || right->operation == MRC_DO_SUBTRACT;
    return warn(r, term,
                "uses %s on a computed number, so rounding decides it; allow a margin, as in "
                "abs(%s - %s%s%s) %s 0.001",
                is_equal ? "==" : "!=", text_of(r, left).text, is_sum ? "(" : "",
                text_of(r, right).text, is_sum ? ")" : "", is_equal ? "<" : ">");
}

static bool has_mistake_of_comparison(const reviewer *r, const mrc_term *term)
{
    const bound edge = bound_of(r->cut, term);
    if (edge.quantity != NULL) {
        return has_mistake_of_range(r, term, edge) || asks_too_much(r, term, edge);
    }
    const bool is_same = r->nodes[term->left] == r->nodes[term->right];
    if (term->possible.high == 0 ||
        (is_same && (term->operation == MRC_DO_LESS || term->operation == MRC_DO_GREATER))) {
        return warn(r, term, "is never true");
    }
    return !mrc_is_ordering(term->operation) && has_mistake_of_equality(r, term);
}

/* For an `and` or an `or`, or a chain. */
static bool has_mistake_of_window(const reviewer *r, size_t place)
{
    const mrc_term *terms = r->cut->terms, *term = &terms[place];
    const bound a = bound_of(r->cut, &terms[term->left]), b = bound_of(r->cut, &terms[term->right]);
    const bool is_window = a.quantity != NULL && b.quantity != NULL &&
                           r->nodes[a.quantity - terms] == r->nodes[b.quantity - terms];
    const bool is_chain = is_window && a.quantity == b.quantity;
    const bool is_or = term->operation == MRC_DO_OR;
    const char *fault = NULL;
    if (is_chain && a.is_upper == b.is_upper) {
        fault = "is no window, since its signs point opposite ways";
    } else if (!mrc_is_constant(term->possible) &&
               mrc_logic_proves(&r->logic, &r->nodes[place], 1, is_or)) {
        fault = is_or ? "is always true" : "is never true";
    } else {
        return false;
    }
    if (!is_window || a.value == b.value) {
        return warn(r, term, "%s", fault);
    }
    char window[3 * sizeof(phrase) + 8];
    snprintf(window, sizeof window, "%s < %s < %s",
             text_of(r, a.value < b.value ? a.number : b.number).text, text_of(r, a.quantity).text,
             text_of(r, a.value < b.value ? b.number : a.number).text);
    return warn(r, term, "%s; write %.200s to keep what lies between, or not (%.200s) to drop it",
                fault, window, window);
}

static bool has_own_mistake(const reviewer *r)
{
    // A wrong unit is the cause of whatever else is wrong.
    for (size_t i = 0; i < r->cut->count; i++) {
        if (has_mistake_of_units(r, &r->cut->terms[i])) {
            return true;
        }
    }
    for (size_t i = 0; i < r->cut->count; i++) {
        const mrc_term *term = &r->cut->terms[i];
        if (mrc_is_comparison(term->operation)
                ? has_mistake_of_comparison(r, term)
                : term->operation >= MRC_DO_AND && has_mistake_of_window(r, i)) {
            return true;
        }
    }
    const mrc_term *whole = &r->cut->terms[r->cut->count - 1];
    return mrc_logic_proves(&r->logic, r->wholes, 1, false) && warn(r, whole, "is never true");
}

/* Leaves out a cut that nothing passes by itself, which has had its warning. */
static void add_earlier_cuts(reviewer *r)
{
    size_t nodes[mrc_most_terms];
    for (size_t i = r->asked.which; i-- > 0 && r->whole_count < mrc_most_nodes;) {
        const mrc_expression *cut = r->asked.cuts[i];
        if (mrc_logic_add(&r->logic, cut, nodes) &&
            !mrc_logic_proves(&r->logic, &nodes[cut->count - 1], 1, false)) {
            r->places[r->whole_count] = i;
            r->wholes[r->whole_count++] = nodes[cut->count - 1];
        }
    }
}

static bool contradicts_earlier_cuts(reviewer *r)
{
    const mrc_term *whole = &r->cut->terms[r->cut->count - 1];
    add_earlier_cuts(r);
    if (!mrc_logic_proves(&r->logic, r->wholes, r->whole_count, false)) {
        return false;
    }
    for (size_t i = 1; i < r->whole_count; i++) {
        if (mrc_logic_proves(&r->logic, (size_t[]){r->wholes[0], r->wholes[i]}, 2, false)) {
            return warn(r, whole, "is never true together with '%.100s', so no event can pass",
                        r->asked.cuts[r->places[i]]->text);
        }
    }
    // Without the cut, the others may already exclude one another.
    const bool is_known =
        r->whole_count > 1 && mrc_logic_proves(&r->logic, r->wholes + 1, r->whole_count - 1, false);
    return !is_known &&
           warn(r, whole, "is never true together with the cuts before it, so no event can pass");
}

bool mrc_review_cut(mrc_review review, mrc_error *warning)
{
    reviewer *r = calloc(1, sizeof *r);
    if (r == NULL) {
        return false;
    }
    r->asked = review;
    r->cut = review.cuts[review.which];
    r->warning = warning;
    mrc_logic_add(&r->logic, r->cut, r->nodes);
    r->wholes[r->whole_count++] = r->nodes[r->cut->count - 1];
    const bool has_mistake = has_own_mistake(r) || contradicts_earlier_cuts(r);
    free(r);
    return has_mistake;
}

void mrc_review_for_input(mrc_expression *const *cuts, size_t count, const mrc_csv_row *header,
                          mrc_input *input)
{
    // Below the topics of input.h. The file's own warnings must still find room.
    enum { first_topic = -2000, most_warnings = mrc_most_warnings / 4 };
    size_t given = 0;
    const mrc_expression *meant[MRC_MOST_CUTS];
    for (size_t i = 0; i < count; i++) {
        meant[i] = mrc_expression_for(cuts[i], header);
    }
    for (size_t i = 0; i < count && given < most_warnings; i++) {
        // The file is not at fault, so it is not named.
        const mrc_review review = {meant, count, i, .source = "cut"};
        if (input->warning_count < mrc_most_warnings &&
            mrc_review_cut(review, &input->warnings[input->warning_count])) {
            input->warning_topics[input->warning_count++] = first_topic;
            given++;
        }
    }
}
