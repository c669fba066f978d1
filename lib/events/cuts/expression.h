/* A cut or a variable as a tree, and its value for an event. */
#ifndef MRC_EVENTS_EXPRESSION_H
#define MRC_EVENTS_EXPRESSION_H

#include "events/cuts/variables.h"

#include <mrc/cuts.h>

typedef enum mrc_operation {
    MRC_DO_NUMBER,
    MRC_DO_VARIABLE,
    MRC_DO_COLUMN,
    MRC_DO_NEGATE,
    MRC_DO_ABS,
    MRC_DO_SQRT,
    MRC_DO_MIN,
    MRC_DO_MAX,
    MRC_DO_ADD,
    MRC_DO_SUBTRACT,
    MRC_DO_MULTIPLY,
    MRC_DO_DIVIDE,
    MRC_DO_POWER,
    MRC_DO_HYPOT,
    MRC_DO_ATAN2,
    MRC_DO_COS,
    MRC_DO_SIN,
    MRC_DO_TAN,
    MRC_DO_ACOS,
    MRC_DO_ASIN,
    MRC_DO_ATAN,
    MRC_DO_EXP,
    MRC_DO_LOG,
    MRC_DO_LOG10,
    MRC_DO_COSH,
    MRC_DO_SINH,
    MRC_DO_TANH,
    MRC_DO_ACOSH,
    MRC_DO_ASINH,
    MRC_DO_ATANH,
    /* From here on the result is true, false or, as NaN, unknown. */
    MRC_DO_LESS,
    MRC_DO_LESS_OR_EQUAL,
    MRC_DO_GREATER,
    MRC_DO_GREATER_OR_EQUAL,
    MRC_DO_EQUAL,
    MRC_DO_UNEQUAL,
    MRC_DO_NOT,
    MRC_DO_AND,
    MRC_DO_OR
} mrc_operation;

/* What the parser found wrong with the units of a term, for the review to put into words. */
typedef enum mrc_unit_fault {
    MRC_NO_UNIT_FAULT,
    MRC_UNLIKE_UNITS,       /* Its two sides measure different things. */
    MRC_MIXED_UNITS,        /* It compares a ratio such as MeV over GeV with a number. */
    MRC_FACTOR_MAY_CONVERT, /* We convert its sides, which a factor may have been meant to do. */
    MRC_WRONG_ARGUMENT,     /* Its last operand is an energy or an angle, where none can be. */
    MRC_UNIT_ON_ONE_END     /* This bare end of a window may or may not have the other's unit. */
} mrc_unit_fault;

typedef struct mrc_term {
    mrc_operation operation;
    size_t left, right; /* Earlier terms. */
    int variable; /* For a column, the variable that stands in if a table lacks it, or −1. */
    bool has_prior;
    double numbers[2];    /* A number in our units and as it was written, or the two priors. */
    size_t start, length; /* Of a column's name in the text. */

    /* Evaluation needs none of these. */
    size_t from, to;      /* All its text. */
    const mrc_unit *unit; /* That a number has or, with MRC_UNIT_ON_ONE_END, may have. */
    mrc_dimension dimension;
    mrc_interval possible;
    mrc_unit_fault unit_fault;
} mrc_term;

static inline bool mrc_is_comparison(mrc_operation operation)
{
    return operation >= MRC_DO_LESS && operation <= MRC_DO_UNEQUAL;
}

/* One of <, <=, > and >=. */
static inline bool mrc_is_ordering(mrc_operation operation)
{
    return operation >= MRC_DO_LESS && operation <= MRC_DO_GREATER_OR_EQUAL;
}

enum { mrc_most_terms = 256 };

/* Each term follows those that it uses, and the last is the whole. */
struct mrc_expression {
    char *text;
    const mrc_reader *reader;
    struct mrc_odd_cells *odd_cells; /* For a subject without its own; may be NULL. */
    /* If it names variables that yield to a table's own columns: the same text, understood with
     * those as columns, whose units and ranges are not known. Otherwise NULL. */
    struct mrc_expression *with_columns;
    size_t count;
    mrc_term terms[];
};

/* A name that is no variable is taken for a column. Errors start with `source` and `line`. */
mrc_expression *mrc_expression_parse(const char *text, bool is_cut, const char *source,
                                     uint64_t line, mrc_error *error);

/* The same for a text that may be either a cut or a variable. */
mrc_expression *mrc_expression_parse_either(const char *text, const char *source, mrc_error *error);

/* What the expression means for a table with this header, which may be NULL. */
const mrc_expression *mrc_expression_for(const mrc_expression *expression,
                                         const mrc_csv_row *header);

/* Whether `header`, which may be NULL, has every column that the expression names. */
bool mrc_expression_check(const mrc_expression *expression, const mrc_csv_row *header,
                          const char *source, uint64_t line, mrc_error *error);

bool mrc_expression_needs_jets(const mrc_expression *expression);

/* A cut gives 1 or 0. Where that is unknown, the first gives 0 and the second NaN. */
double mrc_expression_of(const mrc_expression *expression, mrc_subject *subject);
double mrc_expression_or_unknown(const mrc_expression *expression, mrc_subject *subject);

#endif
