/* The two masses along φ and along r. */
#include "draw/event/curves.h"
#include "panels/panel.h"
#include "state/drags.h"

enum { ALONG_PHI, ALONG_R };

static void paint(mrc_canvas *canvas, mrc_box box, const view *state, panel_layer layer)
{
    (layer == MARKS ? mrc_draw_curves_marks : mrc_draw_curves)(canvas, box, &state->scene);
}

static drag_kind grab(view *state, mrc_box picture, mrc_xy at)
{
    const bool is_left = at.x < mrc_curve_axes_in(picture, &state->scene).r.area.x - 6;
    state->held.which = is_left ? ALONG_PHI : ALONG_R;
    return DRAG_I;
}

static void drag(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_curve_axes axes = mrc_curve_axes_in(picture, &state->scene);
    if (state->held.which == ALONG_PHI) {
        slider_move(state, SLIDER_PHI, mrc_axes_from_page(&axes.phi, to).x / 360);
    } else {
        view_set_point(state, state->phi, mrc_axes_from_page(&axes.r, to).x);
    }
}

const panel_type curves_panel = {
    .title = "The masses along *φ* and *r*",
    .hint = "Drag to change φ or r. The curves never cross the dashed bounds.",
    .relative_width = 1.5,
    .export_size = {640, 300},
    .paint = paint,
    .follows = {[BACKDROP] = FOLLOWS_DISC, [MARKS] = FOLLOWS_I},
    .flags = "sweep",
    .grab = grab,
    .drag = drag,
};
