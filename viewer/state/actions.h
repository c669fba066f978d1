/* All that a button, a slider or a key can ask for. */
#ifndef MRC_VIEWER_ACTIONS_H
#define MRC_VIEWER_ACTIONS_H

#include "state/view.h"

/* The comments name the argument. */
typedef enum action {
    DO_NOTHING,
    DO_EVENT,       /* −1 or +1 */
    DO_END_EVENT,   /* −1 for the first, +1 for the last */
    DO_ADVANCE,     /* −1 or +1: a step in step mode, and otherwise an event */
    DO_JUMP,        /* 'O', 'A', 'B' or 'C' */
    DO_NUDGE_PHI,   /* −1 or +1 */
    DO_NUDGE_R,     /* −1 or +1 */
    DO_NUDGE_PRIOR, /* −1 or +1 */
    DO_SWEEP,       /* a sweep */
    DO_STEP_MODE,
    DO_STEP, /* from 1 */
    DO_PILE_UP,
    DO_TRUTH,
    DO_THEME,
    DO_VIEWPOINT, /* from 0; −1 for the next */
    DO_VARIABLE,  /* a variable; −1 for the next */
    DO_ENLARGE,   /* a panel */
    DO_OVERLAY,   /* an overlay */
    DO_PRESET,    /* its index */
    DO_FILE,      /* its place in the menu */
    DO_EXPORT,    /* 0 for PNG, 1 for SVG, 2 for PDF */
    DO_BACK,
    DO_FULL_SCREEN,
    DO_QUIT,
    DO_SLIDE /* a slider */
} action;

void view_do(view *state, action what, int argument);

typedef enum slider { SLIDER_PHI, SLIDER_R, SLIDER_PRIOR, SLIDER_PILE, slider_count } slider;

/* The knob's place, from 0 to 1. */
double slider_position(const view *state, slider which);
void slider_move(view *state, slider which, double position);

#endif
