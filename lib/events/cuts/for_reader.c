/* The public face of expressions, which may look into a reader's file. */
#include "events/cuts/review.h"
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

bool mrc_cut_is_well_formed(const char *text, mrc_error *error)
{
    mrc_expression *cut = mrc_expression_parse(text, true, NULL, 0, error);
    const bool is_understood = cut != NULL;
    mrc_expression_free(cut);
    return is_understood;
}

double mrc_expression_value(const mrc_expression *expression, const mrc_entry *entry)
{
    if (expression == NULL || entry == NULL) {
        return NAN;
    }
    mrc_subject subject = mrc_reader_subject(expression->reader, entry);
    return mrc_expression_of(expression, &subject);
}

bool mrc_cut_warning(const char *const *cuts, size_t count, size_t index, mrc_error *warning)
{
    mrc_expression *parsed[MRC_MOST_CUTS] = {NULL};
    mrc_review review = {(const mrc_expression *const *)parsed, .which = SIZE_MAX, .source = "cut"};
    for (size_t i = 0; cuts != NULL && i < count && i < MRC_MOST_CUTS; i++) {
        parsed[review.count] = mrc_expression_parse(cuts[i], true, "cut", 0, NULL);
        if (parsed[review.count] != NULL) {
            review.which = i == index ? review.count : review.which;
            review.count++;
        }
    }
    const bool has_mistake = review.which != SIZE_MAX && mrc_review_cut(review, warning);
    for (size_t i = 0; i < review.count; i++) {
        mrc_expression_free(parsed[i]);
    }
    return has_mistake;
}
