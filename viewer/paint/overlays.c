#include "paint/overlays.h"

#include "paint/lettering.h"

#include "state/input.h"

#include <inttypes.h>

static const char introduction[] =
    "A collision made two parents *P* of equal mass. Each decayed to something visible, *V*, and "
    "something invisible, *I*. "
    "What were the masses of *P* and *I*?\n\n"
    "One event cannot tell, but it leaves only two numbers open: a point (*φ*,~*r*) on a disc in "
    "momentum space. "
    "Drag that point, *I*, and every panel follows.\n\n"
    "Each place gives the parent a mass " MRC_M_RC " and the invisible a mass " MRC_M_LSP ". "
    "The truth is somewhere on the disc, so the extremes, at *A*, *B*, *C* and *O*, bound the true "
    "masses.\n\n"
    "Other events allow other masses. Pile them up, and what they all allow closes in on the "
    "truth.";

static void paint_help(mrc_canvas *canvas, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    mrc_box left = mrc_box_cut_left(&box, 470);
    mrc_box_cut_left(&box, 44);
    mrc_text(canvas, mrc_bold(mrc_large, theme->ink),
             mrc_box_at(mrc_box_cut_top(&left, 40), 0, 0.3), mrc_left, "What you see");
    mrc_paragraph(canvas, mrc_style_of(mrc_normal + 1, theme->ink), left, mrc_left, introduction);

    const struct {
        const char *name;
        mrc_colour colour;
    } colours[] = {{"visible", theme->visible},
                   {"invisible", theme->invisible},
                   {"parent", theme->parent},
                   {"plane and disc", theme->plane}};
    mrc_xy at = mrc_box_at(mrc_box_cut_bottom(&left, 24), 0, 0.5);
    for (size_t i = 0; i < sizeof colours / sizeof *colours; i++) {
        mrc_draw_dot(canvas, (mrc_xy){at.x + 6, at.y}, 6, colours[i].colour);
        at.x = 22 + mrc_box_right(mrc_text(canvas, mrc_style_of(mrc_normal, colours[i].colour),
                                           (mrc_xy){at.x + 18, at.y}, mrc_left, colours[i].name));
    }

    mrc_text(canvas, mrc_bold(mrc_large, theme->ink), mrc_box_at(mrc_box_cut_top(&box, 40), 0, 0.3),
             mrc_left, "Keys");
    for (size_t i = 0; view_key_help(i).keys != NULL; i++) {
        const mrc_box line = mrc_box_cut_top(&box, 24);
        mrc_text(canvas, mrc_bold(mrc_small + 1, theme->plane), mrc_box_at(line, 0, 0.5), mrc_left,
                 view_key_help(i).keys);
        mrc_text(canvas, mrc_style_of(mrc_small + 1, theme->ink), mrc_box_at(line, 0.29, 0.5),
                 mrc_left, view_key_help(i).effect);
    }
}

static void paint_message(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    const bool is_of_warnings = state->overlay == OVERLAY_WARNINGS;
    mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink),
             mrc_box_at(mrc_box_cut_bottom(&box, 26), 1, 0.8), mrc_right,
             is_of_warnings ? "Click or press a key to go on. W brings this back."
                            : "Click or press a key to go on.");
    if (is_of_warnings) {
        mrc_text(canvas, mrc_bold(mrc_large, theme->visible),
                 mrc_box_at(mrc_box_cut_top(&box, 32), 0, 0.3), mrc_left, "Warnings");
    }
    const mrc_style style = {{.size = is_of_warnings ? mrc_normal + 1 : mrc_large, .literal = true},
                             theme->ink};
    const mrc_box margin = mrc_box_cut_left(&box, 18);
    const double height = paint_fitted_paragraph(canvas, style, box, message_text(state));
    mrc_draw_box(canvas, (mrc_box){margin.x, margin.y, 4, height}, 2, theme->visible);
}

void paint_overlay(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    box = mrc_box_inset(box, 28, 24);
    if (state->overlay == OVERLAY_HELP) {
        paint_help(canvas, box);
    } else if (state->overlay == OVERLAY_MESSAGE || state->overlay == OVERLAY_WARNINGS) {
        paint_message(canvas, state, box);
    } else if (state->overlay == OVERLAY_GO_TO) {
        mrc_text(canvas, mrc_bold(mrc_large + 4, theme->ink), mrc_box_at(box, 0.5, 0.25),
                 mrc_centre,
                 state->typed_number > 0
                     ? mrc_phrase_of("Go to event %" PRIu64, state->typed_number).text
                     : "Go to event …");
        mrc_text(
            canvas, mrc_style_of(mrc_small, theme->faint_ink), mrc_box_at(box, 0.5, 0.85),
            mrc_centre,
            mrc_phrase_of("Type a number from 1 to %zu, then Enter.", state->events->count).text);
    }
}
