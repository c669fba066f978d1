#include "paint/overlays.h"

#include "paint/lettering.h"

#include <inttypes.h>

static void paint_message(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    const bool is_of_warnings = state->overlay == OVERLAY_WARNINGS;
    if (is_of_warnings) {
        mrc_text(canvas, mrc_bold(mrc_large, theme->visible),
                 mrc_box_at(mrc_box_cut_top(&box, 32), 0, 0.45), mrc_left, "Warnings");
    }
    const mrc_style style = {
        {.size = state->is_compact ? mrc_small + 1 : mrc_normal + 1, .literal = true}, theme->ink};
    mrc_box_cut_top(&box, is_of_warnings ? 0 : 8);
    const mrc_box margin = mrc_box_cut_left(&box, 18);
    const double height = paint_fitted_paragraph(canvas, style, box, message_text(state));
    mrc_draw_box(canvas, (mrc_box){margin.x, margin.y, 4, height}, 2, theme->visible);
}

void paint_overlay(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    if (state->overlay == OVERLAY_MESSAGE || state->overlay == OVERLAY_WARNINGS) {
        paint_message(canvas, state, box);
    } else if (state->overlay == OVERLAY_GO_TO) {
        mrc_text(canvas, mrc_bold(mrc_large + 4, theme->ink), mrc_box_at(box, 0.5, 0.3), mrc_centre,
                 state->typed_number > 0
                     ? mrc_phrase_of("Go to event %" PRIu64, state->typed_number).text
                     : "Go to event …");
        mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink), mrc_box_at(box, 0.5, 0.8),
                 mrc_centre,
                 mrc_phrase_of("Type a number from 1 to %zu, then Enter.", view_layer(state)->count)
                     .text);
    }
}
