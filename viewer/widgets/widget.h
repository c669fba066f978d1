/* The buttons, sliders, fields and text of a page, and the boxes of its parts. */
#ifndef MRC_VIEWER_WIDGETS_WIDGET_H
#define MRC_VIEWER_WIDGETS_WIDGET_H

#include "widgets/action.h"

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
