/* The buttons, sliders, fields and text of a page, and the boxes of its parts. */
#ifndef MRC_VIEWER_WIDGETS_WIDGET_H
#define MRC_VIEWER_WIDGETS_WIDGET_H

#include "state/view.h"

/* All that a button, a slider or a key can ask for. The comments name the argument. */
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

typedef enum widget_kind {
    WIDGET_BUTTON,
    WIDGET_ITEM, /* Of a menu. */
    WIDGET_SLIDER,
    WIDGET_FIELD, /* Its label shows while it is empty. */
    /* The rest are only to be read. */
    WIDGET_LABEL,
    WIDGET_HEADING,
    WIDGET_NOTE,
    WIDGET_KEY,   /* A line of the help: the label is the keys, and the hint their effect. */
    WIDGET_LAYER, /* The argument tells which. */
    WIDGET_COLOURS,
    WIDGET_MASSES,
    WIDGET_BOUNDS,
    WIDGET_LENGTHS,
    WIDGET_ENERGIES,
    WIDGET_TRUTH,
    WIDGET_YIELDS
} widget_kind;

typedef struct widget {
    part owner;
    mrc_box box;
    widget_kind kind;
    action action;
    int argument;
    mrc_phrase label;
    const char *hint;
    bool is_on;
    bool is_literal; /* The label holds a user's text. */
} widget;

enum { most_widgets = 240, heading_height = 32, widget_gap = 6 };

typedef struct layout {
    mrc_box parts[PART_NONE];   /* Of no width if the part is not shown. */
    mrc_box insides[PART_NONE]; /* What the buttons leave of each, for its picture or its text. */
    mrc_box titles[panel_count];
    mrc_box notes[panel_count];       /* Under the picture; of no height if there is none. */
    widget widgets[most_widgets + 1]; /* One that is not shown is written after the last. */
    size_t widget_count;
} layout;

static inline const widget *widgets_end(const layout *places)
{
    return places->widgets + places->widget_count;
}

/* The line along which a slider's knob runs. */
static inline mrc_box slider_track(const widget *of)
{
    return (mrc_box){of->box.x + 8, mrc_box_bottom(of->box) - 11, of->box.width - 16, 0};
}

#endif
