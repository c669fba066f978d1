/* The grammar, from the loosest binding to the tightest: or, and, not, a chain of comparisons,
 * sums, products, signs, powers, and single values. It is parsed by precedence climbing. */
#include "events/cuts/expression.h"

#include "events/cuts/functions.h"
#include "events/cuts/spelling.h"
#include "events/cuts/terms.h"
#include "support/array.h"
#include "support/number.h"

#include <strings.h>

typedef enum level { OR = 1, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER } level;

/* A symbol comes before any that it starts with. */
static const struct symbol {
    const char *text;
    level level;
    mrc_operation operation;
} symbols[] = {
    {"or", OR, MRC_DO_OR},
    {"||", OR, MRC_DO_OR},
    {"and", AND, MRC_DO_AND},
    {"&&", AND, MRC_DO_AND},
    {"<=", COMPARISON, MRC_DO_LESS_OR_EQUAL},
    {"≤", COMPARISON, MRC_DO_LESS_OR_EQUAL},
    {">=", COMPARISON, MRC_DO_GREATER_OR_EQUAL},
    {"≥", COMPARISON, MRC_DO_GREATER_OR_EQUAL},
    {"<", COMPARISON, MRC_DO_LESS},
    {">", COMPARISON, MRC_DO_GREATER},
    {"==", COMPARISON, MRC_DO_EQUAL},
    {"!=", COMPARISON, MRC_DO_UNEQUAL},
    {"+", SUM, MRC_DO_ADD},
    {"-", SUM, MRC_DO_SUBTRACT},
    {"−", SUM, MRC_DO_SUBTRACT},
    {"^", POWER, MRC_DO_POWER},
    {"**", POWER, MRC_DO_POWER},
    {"*", PRODUCT, MRC_DO_MULTIPLY},
    {"/", PRODUCT, MRC_DO_DIVIDE},
};

typedef struct parser {
    const char *text, *cursor;
    mrc_terms terms;
    size_t depth;
    const char *name; /* Where the last name began, or what may have been meant as one. */
    const char *problem, *place; /* The first. Parsing goes on harmlessly after it. */
    char wording[2 * sizeof(mrc_variable_list)]; /* Of a problem that has a list in it. */
    bool prefers_columns, has_yielding_name;
} parser;

static size_t fail_at(parser *p, const char *place, const char *problem)
{
    p->place = p->problem == NULL ? place : p->place;
    p->problem = p->problem == NULL ? problem : p->problem;
    p->cursor = "";
    return 0;
}

static size_t checked(parser *p, size_t term)
{
    return p->terms.is_full ? fail_at(p, p->cursor, "it is too long; make several cuts of it")
                            : term;
}

static size_t add(parser *p, mrc_term term)
{
    return checked(p, mrc_terms_add_value(&p->terms, term, p->text));
}

static bool take(parser *p, const char *word)
{
    const size_t length = strlen(word);
    p->cursor = mrc_skip_blanks(p->cursor);
    const bool is_there = strncasecmp(p->cursor, word, length) == 0 &&
                          !(mrc_is_in_name(word[0]) && mrc_is_in_name(p->cursor[length]));
    p->cursor += is_there ? length : 0;
    return is_there;
}

static void expect(parser *p, const char *word, const char *problem)
{
    if (!take(p, word)) {
        fail_at(p, p->cursor, problem);
    }
}

static bool is_condition(const parser *p, size_t term)
{
    return p->terms.list[term].operation >= MRC_DO_LESS;
}

static size_t apply(parser *p, mrc_operation operation, size_t left, size_t right,
                    const char *place)
{
    const bool takes_conditions = operation >= MRC_DO_NOT;
    if (is_condition(p, left) != takes_conditions || is_condition(p, right) != takes_conditions) {
        return fail_at(p, place,
                       takes_conditions ? "'and', 'or' and 'not' take comparisons, such as e_a > 10"
                                        : "this takes numbers, not comparisons");
    }
    return checked(p, mrc_terms_apply(&p->terms, operation, left, right));
}

static mrc_term take_number(parser *p, const char *problem)
{
    static const char digits[] = "0123456789";
    const char *start = mrc_skip_blanks(p->cursor);
    const char *end = start + strspn(start, "0123456789.");
    if (end > start && (*end == 'e' || *end == 'E')) {
        const char *exponent = end + (end[1] == '+' || end[1] == '-' ? 2 : 1);
        end = strspn(exponent, digits) > 0 ? exponent + strspn(exponent, digits) : end;
    }
    double value = 0;
    if (!mrc_number_parse(start, (size_t)(end - start), &value) || !isfinite(value)) {
        fail_at(p, start, problem);
        return (mrc_term){.operation = MRC_DO_NUMBER};
    }
    p->cursor = end;
    const mrc_unit *unit = mrc_unit_take(&p->cursor);
    return (mrc_term){MRC_DO_NUMBER, .numbers = {mrc_unit_to_own(unit, value), value},
                      .unit = unit};
}

static double take_prior(parser *p)
{
    static const char wanted[] = "a prior must be a mass in GeV, as in m_rc_min(40)";
    const char *start = mrc_skip_blanks(p->cursor);
    const mrc_term prior = take_number(p, wanted);
    if (prior.unit != NULL && prior.unit->measure != MRC_GEV) {
        fail_at(p, start, wanted);
    }
    return prior.numbers[0];
}

/* In 100 GeV^2 the power is the unit's alone. */
static size_t take_amount(parser *p)
{
    const mrc_term number = take_number(p, "a number or a variable should come here");
    const size_t place = add(p, number);
    if (number.unit != NULL && take(p, "²")) {
        mrc_terms_raise_unit(&p->terms, place, 2);
    } else if (number.unit != NULL && (take(p, "^") || take(p, "**"))) {
        const double sign = take(p, "-") || take(p, "−") ? -1 : 1;
        const mrc_term exponent = take_number(p, "a unit's power is a number, as in 100 GeV^2");
        mrc_terms_raise_unit(&p->terms, place, sign * exponent.numbers[0]);
    }
    return place;
}

static size_t fail_as_no_function(parser *p, const char *start)
{
    size_t used = (size_t)snprintf(p->wording, sizeof p->wording,
                                   "only %s take a prior, and the functions are",
                                   mrc_variable_list_with_prior().text);
    for (size_t i = MRC_DO_ABS; i < MRC_COUNT(mrc_functions); i++) {
        if (mrc_functions[i].name != NULL) {
            used += (size_t)snprintf(p->wording + used, sizeof p->wording - used, "%s %s",
                                     i > MRC_DO_ABS ? "," : "", mrc_functions[i].name);
        }
    }
    return fail_at(p, start, p->wording);
}

static size_t take_quoted_column(parser *p)
{
    const char *start = p->cursor + 1;
    const char *end = strchr(start, *p->cursor);
    if (end == NULL) {
        return fail_at(p, p->cursor, "this quote never closes");
    }
    p->cursor = end + 1;
    return add(p, (mrc_term){MRC_DO_COLUMN, .variable = -1, .start = (size_t)(start - p->text),
                             .length = (size_t)(end - start)});
}

static size_t take_name(parser *p)
{
    const char *start = p->cursor;
    while (mrc_is_in_name(*p->cursor) || *p->cursor == '.') {
        p->cursor++;
    }
    mrc_term term = {.start = (size_t)(start - p->text), .length = (size_t)(p->cursor - start)};
    term.variable = mrc_variable_find(start, term.length);
    term.operation = term.variable >= 0 ? MRC_DO_VARIABLE : MRC_DO_COLUMN;
    const char *bracket = mrc_skip_blanks(p->cursor);
    const char *inside = bracket + 1;
    if ((*bracket == '(' || *bracket == '[') && mrc_unit_take(&inside) != NULL) {
        return fail_at(p, start,
                       "a unit follows its number, as in e_a > 800 MeV, and a column's name with a "
                       "unit stands in double quotes, as in \"ecal (MeV)\"");
    }
    const mrc_argument argument =
        term.variable >= 0 ? mrc_variable_row_of(term.variable)->argument : MRC_TAKES_NOTHING;
    if (take(p, "(")) {
        if (argument == MRC_TAKES_NOTHING) {
            return fail_as_no_function(p, start);
        }
        term.has_prior = true;
        term.numbers[0] = take_prior(p);
        term.numbers[1] =
            argument == MRC_TAKES_PRIOR && take(p, ":") ? take_prior(p) : term.numbers[0];
        expect(p, ")", "a ')' should come here; two priors are written as (0:40)");
    } else if (argument == MRC_NEEDS_PARENT_MASS) {
        return fail_at(p, p->cursor, "the parent's mass should come here, in brackets");
    } else if (term.variable >= 0 && mrc_variable_yields_to_column(term.variable)) {
        p->has_yielding_name = true;
        term.operation = p->prefers_columns ? MRC_DO_COLUMN : MRC_DO_VARIABLE;
    }
    return add(p, term);
}

static size_t take_single(parser *p, const char *start)
{
    if (*start == '"' || *start == '`') {
        return take_quoted_column(p);
    }
    const bool is_number = *start >= '0' && *start <= '9';
    const bool is_raised = start > p->text && start[-1] == '^';
    p->name = is_number || is_raised || p->problem != NULL ? p->name : start;
    if (mrc_is_in_name(*start) && !is_number) {
        return take_name(p);
    }
    return take_amount(p);
}

// NOLINTBEGIN(misc-no-recursion): parse_from() limits the depth.
static size_t parse_from(parser *p, level loosest);

static size_t take_arguments(parser *p, mrc_operation operation, const char *start)
{
    const size_t left = parse_from(p, OR);
    size_t right = left;
    if (mrc_functions[operation].arity == 2) {
        expect(p, ",", "this function takes two values, with a comma between");
        right = parse_from(p, OR);
    }
    expect(p, ")", "a ')' should come here");
    return apply(p, operation, left, right, start);
}

static size_t take_value(parser *p)
{
    const char *start = p->cursor = mrc_skip_blanks(p->cursor);
    for (size_t i = 0; i < MRC_COUNT(mrc_functions); i++) {
        // Without a bracket the name is a column's, as Belle's exp is.
        if (mrc_functions[i].name != NULL && take(p, mrc_functions[i].name) && take(p, "(")) {
            return take_arguments(p, (mrc_operation)i, start);
        }
        p->cursor = start;
    }
    const bool is_not = take(p, "not") || take(p, "!");
    if (is_not || take(p, "-") || take(p, "−")) {
        const size_t operand = parse_from(p, is_not ? NOT : SIGN);
        return apply(p, is_not ? MRC_DO_NOT : MRC_DO_NEGATE, operand, operand, start);
    }
    if (take(p, "+")) {
        return parse_from(p, SIGN);
    }
    if (take(p, "(") || take(p, "|")) {
        const size_t inside = parse_from(p, *start == '(' ? OR : SUM);
        expect(p, *start == '(' ? ")" : "|",
               *start == '(' ? "a ')' should come here" : "a '|' should come here");
        return *start == '(' ? inside : apply(p, MRC_DO_ABS, inside, inside, start);
    }
    return take_single(p, start);
}

/* A value, which is told where its text is, with any brackets or signs. */
static size_t take_placed_value(parser *p)
{
    const char *start = mrc_skip_blanks(p->cursor);
    const size_t value = take_value(p);
    if (p->problem == NULL) {
        const char *end = p->cursor;
        while (end > start && mrc_is_blank(end[-1])) {
            end--;
        }
        p->terms.list[value].from = (size_t)(start - p->text);
        p->terms.list[value].to = (size_t)(end - p->text);
    }
    return value;
}

static const struct symbol *take_symbol(parser *p, level loosest)
{
    for (size_t i = 0; i < MRC_COUNT(symbols); i++) {
        if (symbols[i].level >= loosest && take(p, symbols[i].text)) {
            return &symbols[i];
        }
    }
    return NULL;
}

static size_t parse_from(parser *p, level loosest)
{
    enum { deepest = 64 };
    if (p->depth == deepest) {
        return fail_at(p, p->cursor, "it is nested too deeply");
    }
    p->depth++;
    size_t left = take_placed_value(p);
    size_t middle = SIZE_MAX; // In 45 < x < 60, the x,
    size_t first = 0;         // the 45,
    mrc_operation before = 0; // and the < between them.
    for (;;) {
        const char *place = mrc_skip_blanks(p->cursor);
        const struct symbol *symbol = take_symbol(p, loosest);
        if (symbol == NULL) {
            p->depth--;
            return left;
        }
        // Powers group from the right: 2^3^2 is 2^9.
        const size_t right = parse_from(p, symbol->level == POWER ? POWER : symbol->level + 1);
        const bool is_chained = symbol->level == COMPARISON && middle != SIZE_MAX;
        if (is_chained && p->problem == NULL) {
            mrc_terms_share_unit(&p->terms, (size_t[]){first, middle, right}, before,
                                 symbol->operation);
        }
        first = is_chained ? middle : left;
        before = symbol->operation;
        const size_t joined = apply(p, symbol->operation, is_chained ? middle : left, right, place);
        left = is_chained ? apply(p, MRC_DO_AND, left, joined, place) : joined;
        middle = symbol->level == COMPARISON ? right : SIZE_MAX;
    }
}
// NOLINTEND(misc-no-recursion)

typedef enum kind { VARIABLE, CUT, EITHER } kind;

static void parse_whole(parser *p, kind wanted)
{
    const bool is_cut = wanted == CUT;
    const size_t whole = parse_from(p, OR);
    const char *rest = mrc_skip_blanks(p->cursor);
    if (*rest != '\0') {
        fail_at(p, rest,
                *rest == '='   ? "write ==, <= or >="
                : *rest == '%' ? "write a share as a number, such as 0.1 for 10%"
                : *rest == ',' ? "decimals take a point, and cuts are joined with 'and'"
                               : "one of < <= > >= == != + - * / ^ 'and' 'or' should come here, "
                                 "or after a number its unit, such as GeV, MeV, deg or mrad");
    } else if (wanted != EITHER && is_condition(p, whole) != is_cut) {
        fail_at(p, is_cut ? rest : p->text,
                is_cut ? "a cut needs a comparison, as in m_rc_min > 85{quoting}"
                       : "a variable has no comparison");
    }
}

static void explain_problem(const parser *p, const char *source, uint64_t line, mrc_error *error)
{
    // A name as it is printed, such as m_RC^min, stops the parser at its first odd sign.
    const size_t length = p->name != NULL ? mrc_printed_name_length(p->name) : 0;
    const bool may_be_a_symbol = length > 0 && p->place >= p->name &&
                                 (p->place < p->name + length || mrc_has_superscript(p->name)) &&
                                 mrc_variable_find(p->name, length) < 0;
    const mrc_offer offer =
        may_be_a_symbol ? mrc_offer_for_symbol(p->name, length) : (mrc_offer){""};
    if (may_be_a_symbol && *offer.text != '\0') {
        mrc_error_set(error, source, line,
                      "[cut] in '%.100s', at character %zu: there is no variable '%.*s'%s", p->text,
                      (size_t)(p->name - p->text) + 1, (int)length, p->name, offer.text);
    } else {
        mrc_error_set(error, source, line, "[cut] in '%.100s', at character %zu: %-s", p->text,
                      (size_t)(p->place - p->text) + 1, p->problem);
    }
}

static mrc_expression *expression_from(const parser *p, char *text)
{
    mrc_expression *made = calloc(1, sizeof *made + p->terms.count * sizeof(mrc_term));
    if (made != NULL) {
        made->text = text;
        made->count = p->terms.count;
        memcpy(made->terms, p->terms.list, p->terms.count * sizeof(mrc_term));
    }
    return made;
}

static mrc_expression *parse(const char *given, kind wanted, const char *source, uint64_t line,
                             mrc_error *error)
{
    parser *p = calloc(1, sizeof *p);
    char *text = strdup(given != NULL ? given : "");
    mrc_expression *made = NULL;
    if (p != NULL && text != NULL) {
        p->text = p->cursor = text;
        parse_whole(p, wanted);
        made = p->problem == NULL ? expression_from(p, text) : NULL;
    }
    if (made != NULL && p->has_yielding_name) {
        memset(p, 0, sizeof *p);
        p->text = p->cursor = text;
        p->prefers_columns = true;
        parse_whole(p, wanted);
        if (p->problem != NULL || (made->with_columns = expression_from(p, text)) == NULL) {
            free(made);
            made = NULL;
        }
    }
    if (p != NULL && p->problem != NULL) {
        explain_problem(p, source, line, error);
    } else if (made == NULL) {
        mrc_error_set(error, source, line, "[system] out of memory");
    }
    free(made == NULL ? text : NULL);
    free(p);
    return made;
}

mrc_expression *mrc_expression_parse(const char *text, bool is_cut, const char *source,
                                     uint64_t line, mrc_error *error)
{
    return parse(text, is_cut ? CUT : VARIABLE, source, line, error);
}

mrc_expression *mrc_expression_parse_either(const char *text, const char *source, mrc_error *error)
{
    return parse(text, EITHER, source, 0, error);
}
