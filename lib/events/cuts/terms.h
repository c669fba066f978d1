/* The terms of an expression as the parser makes them. Each gets its dimension and its possible
 * values here, and sides that are in different units are brought to one. */
#ifndef MRC_EVENTS_TERMS_H
#define MRC_EVENTS_TERMS_H

#include "events/cuts/expression.h"

/* Starts zeroed. */
typedef struct mrc_terms {
    mrc_term list[mrc_most_terms];
    size_t count;
    bool is_full; /* A term did not fit, and 0 was returned for it. */
} mrc_terms;

/* Adds a number, a variable or a column of `text`. These return the place of the result. */
size_t mrc_terms_add_value(mrc_terms *terms, mrc_term value, const char *text);

/* Raises the unit alone of a number, as in 100 MeV^2. */
void mrc_terms_raise_unit(mrc_terms *terms, size_t place, double exponent);

/* An operation with one operand has it as both. */
size_t mrc_terms_apply(mrc_terms *terms, mrc_operation operation, size_t left, size_t right);

/* In a window such as -30 < phi_a < 30 deg, gives the bare end the other's unit if it can have no
 * other, and marks it if it can have either. `chain` is the window's three values. */
void mrc_terms_share_unit(mrc_terms *terms, const size_t chain[3], mrc_operation first,
                          mrc_operation second);

#endif
