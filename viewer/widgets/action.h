/* All that a button, a slider or a key can ask for. */
#ifndef MRC_VIEWER_WIDGETS_ACTION_H
#define MRC_VIEWER_WIDGETS_ACTION_H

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
    DO_AGAINST,   /* a variable */
    DO_ENLARGE,   /* a panel */
    DO_PANEL,     /* a panel */
    DO_TAB,       /* a tab */
    DO_TURN_OVER,
    DO_SIDEBAR_PAGE, /* from 0 */
    DO_OVERLAY,      /* an overlay */
    DO_OVERLAY_PAGE, /* from 0 */
    DO_PRESET,       /* its index */
    DO_FILE,         /* its row in the menu */
    DO_BROWSE,       /* a file_wanted */
    DO_NAME,         /* its index in the listing */
    DO_FORM,         /* 1 for the file that was refused */
    DO_VISIBLE,      /* an mrc_visible */
    DO_MISSING,      /* an mrc_missing */
    DO_APPLY_FORM,
    DO_FIELD, /* a field */
    DO_THROW,
    DO_PHOTON,
    DO_UNDO, /* −1, or +1 to redo */
    DO_REVERT,
    DO_REMOVE_CUT,   /* its slot */
    DO_REMOVE_LAYER, /* from 1 */
    DO_CHALLENGE,    /* a challenge */
    DO_ANSWER,       /* an answer */
    DO_CONFIRM,      /* Checks a challenge, or reveals a lecture's answers. */
    DO_PRESENT,
    DO_END_TIPS,
    DO_EXPORT, /* an export_kind */
    DO_LINK,
    DO_BACK,
    DO_FULL_SCREEN,
    DO_QUIT,
    DO_SLIDE,   /* a slider */
    DO_IN_PANEL /* The first of one for each panel, which says what the argument is. */
} action;

typedef enum export_kind {
    EXPORT_PNG,
    EXPORT_SVG,
    EXPORT_PDF,
    EXPORT_EVENT,
    EXPORT_CUTS
} export_kind;

#endif
