/* The steps in few words, for a hall, a phone or a screen reader. They count from 1. */
#ifndef MRC_VIEWER_STEPS_H
#define MRC_VIEWER_STEPS_H

#include "state/view.h"

typedef struct brief {
    const char *sentence, *equation;
} brief;

const char *step_name(int step);
const brief *step_brief(int step);

#endif
