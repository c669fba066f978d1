/* The view's numbers as text, for the painter and for a screen reader. */
#ifndef MRC_VIEWER_WORDS_H
#define MRC_VIEWER_WORDS_H

#include "state/view.h"

/* With the decimals that suit the event. The second is a question mark while answers are hidden. */
mrc_phrase in_gev(const view *state, double value);
mrc_phrase answer_in_gev(const view *state, double value);

/* What the cuts leave: s, b and Z_A, or as much of that as there is. */
typedef struct yields {
    size_t count;
    const char *names[3];
    mrc_phrase values[3];
} yields;

yields view_yields(const view *state);

/* Returns false, with the reason, if the layers cannot be weighted to the luminosity. */
bool view_can_weigh(const view *state, mrc_error *error);

/* From "one|two|three". */
mrc_phrase word_in(const char *choices, int index);

/* Without its markup: m_RC^min. */
mrc_phrase plain_text(const char *markup);

/* What the open message, or the page of warnings, says. */
const char *message_text(const view *state);

#endif
