/* Where everything is. Painting and input both ask here, so they cannot disagree. */
#ifndef MRC_VIEWER_LAYOUT_H
#define MRC_VIEWER_LAYOUT_H

#include "draw/plots/axes.h"
#include "state/actions.h"

typedef struct widget {
    part owner;
    mrc_box box;
    action action;
    int argument;
    mrc_phrase label;
    const char *hint;
    bool is_on;
} widget;

enum { most_widgets = 72, panel_heading = 32, histogram_caption = 14 };

typedef struct layout {
    mrc_box parts[PART_NONE]; /* Of no width if the part is not shown. */
    mrc_box truth_note;       /* Under the disc; likewise. */
    /* In the sidebar. */
    mrc_box point_heading, readouts, bounds, lengths, truth;
    widget widgets[most_widgets];
    size_t widget_count;
} layout;

void layout_of(const view *state, layout *places);

/* Adds the widgets to a layout that has its parts. */
void layout_add_widgets(const view *state, layout *places);

/* A panel without its heading. */
mrc_box layout_picture(const layout *places, part panel);

/* While an overlay is open, nothing else is under the pointer. */
part layout_part_at(const layout *places, mrc_xy point);
const widget *layout_widget_at(const layout *places, mrc_xy point);

/* The line along which a slider's knob runs. */
mrc_box slider_track(const widget *of);

/* What the open message, or the page of warnings, says. */
const char *message_text(const view *state);

mrc_axes histogram_axes_in(mrc_box picture, const view *state);

#endif
