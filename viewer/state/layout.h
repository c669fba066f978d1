/* Where everything is. Painting and input both ask here, so they cannot disagree. */
#ifndef MRC_VIEWER_LAYOUT_H
#define MRC_VIEWER_LAYOUT_H

#include "state/actions.h"

typedef enum look {
    LOOK_BUTTON,
    LOOK_ITEM, /* Of a menu. */
    LOOK_SLIDER,
    LOOK_FIELD, /* Its label shows while it is empty. */
    /* The rest are only to be read. */
    LOOK_LABEL,
    LOOK_HEADING,
    LOOK_NOTE,
    LOOK_KEY,   /* A line of the help: the label is the keys, and the hint their effect. */
    LOOK_LAYER, /* The argument tells which. */
    LOOK_COLOURS,
    LOOK_MASSES,
    LOOK_BOUNDS,
    LOOK_LENGTHS,
    LOOK_ENERGIES,
    LOOK_TRUTH,
    LOOK_YIELDS
} look;

typedef struct widget {
    part owner;
    mrc_box box;
    look look;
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
    mrc_box truth_note;               /* Under the disc; of no width if there is none. */
    widget widgets[most_widgets + 1]; /* One that is not shown is written after the last. */
    size_t widget_count;
} layout;

void layout_of(const view *state, layout *places);

/* While an overlay is open, nothing else is under the pointer. The second is for the widgets that
 * do something. */
part layout_part_at(const layout *places, mrc_xy point);
const widget *layout_widget_at(const layout *places, mrc_xy point);

/* The line along which a slider's knob runs. */
mrc_box slider_track(const widget *of);

/* What the open message, or the page of warnings, says. */
const char *message_text(const view *state);

/* These add the widgets to a layout that has its parts; the last also places the overlay. */
void layout_add_bars(const view *state, layout *places);
void layout_add_sidebar(const view *state, layout *places);
void layout_add_overlay(const view *state, layout *places);

#endif
