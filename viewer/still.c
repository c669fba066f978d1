#include "still.h"

#include "paint/parts.h"
#include "panels/panel.h"

#include <stdlib.h>
#include <string.h>

typedef struct subject {
    view state;
    part panel;
} subject;

static void draw(mrc_canvas *canvas, mrc_box page, const void *context)
{
    const subject *shown = context;
    if (shown->panel == PART_NONE) {
        paint_everything(canvas, &shown->state);
    } else {
        page = mrc_box_inset(page, 8, 8);
        panel_of(shown->panel)->paint(canvas, page, &shown->state);
        panel_of(shown->panel)->paint_marks(canvas, page, &shown->state);
    }
}

static mrc_xy page_for(const view *state, part panel)
{
    // The type keeps its size relative to the page.
    if (panel != PART_NONE) {
        return panel_of(panel)->export_size;
    }
    if (state->is_presenting) {
        return (mrc_xy){960, 540};
    }
    return state->is_bare ? (mrc_xy){660, 480} : (mrc_xy){1280, 800};
}

mrc_figure view_still(const view *state, part panel, mrc_xy size, double zoom)
{
    // Those two pages are made to be looked at whole.
    panel = state->is_presenting || state->is_bare ? PART_NONE : panel;
    const mrc_xy page = page_for(state, panel);
    const double density = size.x == 0 && state->is_bare ? zoom : 0;
    size = size.x == 0 ? (mrc_xy){zoom * page.x, zoom * page.y} : size;
    subject *shown = malloc(sizeof *shown);
    if (shown == NULL) {
        return (mrc_figure){0};
    }
    shown->state = *state;
    shown->panel = panel;
    shown->state.is_still = true;
    shown->state.overlay = OVERLAY_NONE;
    shown->state.typing.focus = FIELD_NONE;
    shown->state.remark = (mrc_phrase){""};
    shown->state.tip = 0;
    const double whole = view_resize_dense(&shown->state, size.x, size.y, density);
    const double scale = panel != PART_NONE ? fmin(size.x / page.x, size.y / page.y) : whole;
    return (mrc_figure){size.x / scale, size.y / scale, scale, view_theme(state),
                        draw,           shown,          true};
}

mrc_phrase view_saved_name(const view *state, const char *extension)
{
    if (strcmp(extension, "txt") == 0) {
        return mrc_phrase_of("mrc-cuts");
    }
    return view_draft(state)->is_own ? mrc_phrase_of("mrc-own-event")
                                     : mrc_phrase_of("mrc-event-%zu", state->at.index + 1);
}
