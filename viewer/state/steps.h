/* What each step of the construction says. */
#ifndef MRC_VIEWER_STATE_STEPS_H
#define MRC_VIEWER_STATE_STEPS_H

#include "state/view.h"

enum { lines_per_step = 4 };

typedef struct step_text {
    const char *name, *sentence, *equations[lines_per_step];
    const char *short_sentence, *short_equation; /* For a hall, a phone or a screen reader. */
} step_text;

extern const step_text step_texts[step_count];

#endif
