/* What a name that is not ours was meant to be. */
#ifndef MRC_EVENTS_SPELLING_H
#define MRC_EVENTS_SPELLING_H

#include "events/formats/csv/row.h"

/* A name as its small letters and digits alone, with Greek spelt out and without TeX's markup. So
 * m_RC^min, m_{\rm RC}^{\min} and m_rc_min are all "mrcmin". */
typedef struct mrc_spelling {
    char text[48];
} mrc_spelling;

mrc_spelling mrc_spelling_of(const char *name, size_t length);

/* How many letters must be added, dropped, changed or swapped to make one the other. */
size_t mrc_typos_between(mrc_spelling spelling, const char *other);

/* How much of the text can be one symbol of a paper, such as p_T^miss or cos θ_a. */
size_t mrc_printed_name_length(const char *text);

/* Whether it starts with a name and a ^ that no number follows, as m_RC^min does. */
bool mrc_has_superscript(const char *text);

/* " (did you mean m_rc_min?)", or "" if nothing is near. */
typedef struct mrc_offer {
    char text[120];
} mrc_offer;

/* Only a variable that the symbol stands for. */
mrc_offer mrc_offer_for_symbol(const char *name, size_t length);

/* Also a variable, or a column of `header`, that is a typo away. `header` may be NULL. */
mrc_offer mrc_offer_for_name(const char *name, size_t length, const mrc_csv_row *header);

#endif
