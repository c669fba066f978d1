/* The public face of expressions, which may look into a reader's file. */
#include "events/cuts/expression.h"
#include "events/reader_details.h"

static mrc_expression *parse_for(const char *text, bool is_cut, const mrc_reader *reader,
                                 mrc_error *error)
{
    const char *source = is_cut ? "cut" : "variable";
    mrc_expression *expression = mrc_expression_parse(text, is_cut, source, 0, error);
    if (expression == NULL ||
        !mrc_expression_check(expression, reader != NULL ? mrc_reader_header(reader) : NULL, source,
                              0, error)) {
        mrc_expression_free(expression);
        return NULL;
    }
    expression->reader = reader;
    return expression;
}

mrc_expression *mrc_variable_parse(const char *text, const mrc_reader *reader, mrc_error *error)
{
    return parse_for(text, false, reader, error);
}

mrc_expression *mrc_cut_parse(const char *text, const mrc_reader *reader, mrc_error *error)
{
    return parse_for(text, true, reader, error);
}

double mrc_expression_value(const mrc_expression *expression, const mrc_entry *entry)
{
    if (expression == NULL || entry == NULL) {
        return NAN;
    }
    mrc_subject subject = mrc_reader_subject(expression->reader, entry);
    return mrc_expression_of(expression, &subject);
}
