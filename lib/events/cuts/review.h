/* Finds the mistakes in a cut that can be seen without any event. */
#ifndef MRC_EVENTS_REVIEW_H
#define MRC_EVENTS_REVIEW_H

#include "events/cuts/expression.h"

/* Cuts that must all hold, and where one of them is from. */
typedef struct mrc_review {
    const mrc_expression *const *cuts;
    size_t count;
    size_t which; /* This one is judged: alone, and then with those before it. */
    const char *source;
    uint64_t line;
    double sqrt_s; /* If it is not 0, a cut that asks for more than this is a mistake too. */
} mrc_review;

/* Whether there is a mistake. The first is put in `warning`, which may be NULL. */
bool mrc_review_cut(mrc_review review, mrc_error *warning);

/* Gives the input a warning for each of these cuts that has a mistake. `header` may be NULL. */
void mrc_review_for_input(mrc_expression *const *cuts, size_t count, const mrc_csv_row *header,
                          mrc_input *input);

#endif
