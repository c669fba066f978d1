/* All that the rest of the viewer knows of a panel. */
#ifndef MRC_VIEWER_PANELS_PANEL_H
#define MRC_VIEWER_PANELS_PANEL_H

#include "state/turning.h"
#include "widgets/flow.h"
#include "widgets/text.h"

/* What changes from frame to frame. Any other change repaints every panel. */
enum {
    FOLLOWS_POINT = 1,
    FOLLOWS_PRIOR = 2,
    FOLLOWS_EVENT = 4,
    FOLLOWS_STAGE = 8,
    FOLLOWS_COUNTS = 16,
    FOLLOWS_PILE = 32,
    FOLLOWS_DISC = FOLLOWS_PRIOR | FOLLOWS_EVENT,
    FOLLOWS_I = FOLLOWS_POINT | FOLLOWS_DISC
};

/* In units of the page. */
static const double grabbing_distance = 16;

/* The backdrop is cached, and the marks move over it. */
typedef enum panel_layer { BACKDROP, MARKS } panel_layer;

typedef struct panel_type {
    const char *title, *hint;
    double relative_width; /* In a row of panels. */
    mrc_xy export_size;    /* Alone, on a slide or in a paper's column. */
    void (*paint)(mrc_canvas *canvas, mrc_box box, const view *state, panel_layer layer);
    unsigned follows[2]; /* For each layer. */

    /* The rest may be left out. */
    const char *flags;     /* That bring it up, as "one|two". */
    const char *turn_flag; /* If it has one, its camera can be turned and zoomed. */
    void (*add_buttons)(widget_row *heading);
    void (*act)(view *state, int argument); /* For a panel_button(). */
    /* What a press takes hold of. Without it, a panel that can be dragged in moves I. */
    drag_kind (*grab)(view *state, mrc_box picture, mrc_xy at);
    void (*drag)(view *state, mrc_box picture, mrc_xy to);
    /* In place of the hint, unless it is empty. */
    mrc_phrase (*hint_at)(const view *state, mrc_box picture, mrc_xy at);
    double (*note_height)(const view *state, mrc_box panel);
    void (*paint_note)(mrc_canvas *canvas, mrc_box box, const view *state);
} panel_type;

#define ROW_DECLARATION(constant, name, axes) extern const panel_type name##_panel;
#define ROW_ADDRESS(constant, name, axes) &name##_panel,
PANELS(ROW_DECLARATION)

static inline const panel_type *panel_of(part panel)
{
    static const panel_type *const types[] = {PANELS(ROW_ADDRESS)};
    return types[panel];
}

static inline bool part_turns(part which)
{
    return which < panel_count && panel_of(which)->turn_flag != NULL;
}

static inline widget *panel_button(widget_row *heading, double width, int argument,
                                   const char *label, const char *hint)
{
    return row_button(heading, width, DO_IN_PANEL + heading->owner, argument, label, hint);
}

#endif
