/* The blank-separated fields of a line. A field that is missing or malformed fails the input, with
 * `what` in the message, and reads as 0. */
#ifndef MRC_EVENTS_FIELDS_H
#define MRC_EVENTS_FIELDS_H

#include "events/text/input.h"

#include <mrc/vector.h>

typedef struct mrc_fields {
    mrc_input *input;
    const char *cursor;
} mrc_fields;

typedef struct mrc_word {
    const char *text;
    size_t length;
} mrc_word;

bool mrc_fields_at_end(const mrc_fields *fields);
mrc_word mrc_fields_word(mrc_fields *fields, const char *what);
int mrc_fields_integer(mrc_fields *fields, const char *what);
size_t mrc_fields_count(mrc_fields *fields, const char *what);

/* A finite number. */
double mrc_fields_number(mrc_fields *fields, const char *what);

/* px, py, pz and E, the order of LHE and HepMC alike. */
mrc_vec4 mrc_fields_momentum(mrc_fields *fields);

/* How many fields the text starts with that are numbers. */
size_t mrc_count_numbers(const char *text);

#endif
