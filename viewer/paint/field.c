/* A box to type in. */
#include "draw/base/utf8.h"
#include "paint/contents.h"
#include "state/fields.h"

#include <stdlib.h>
#include <string.h>

void paint_field_frame(mrc_canvas *canvas, const view *state, const widget *which)
{
    const mrc_theme *theme = canvas->theme;
    const bool has_focus = state->typing.focus == (field)which->argument;
    mrc_path_box(canvas, mrc_box_inset(which->box, 0.5, 0.5), 4);
    mrc_stroke(canvas, has_focus
                           ? (mrc_pen){theme->plane, 1.8, MRC_SOLID}
                           : (mrc_pen){mrc_mix(theme->grid, theme->faint_ink, 0.35), 1, MRC_SOLID});
}

/* As much of the end of `text` as fits. */
static const char *tail_of(mrc_canvas *canvas, mrc_font font, const char *text, double width)
{
    const size_t most_shown = 256;
    const size_t length = mrc_utf8_length(text);
    text = mrc_utf8_after(text, length > most_shown ? length - most_shown : 0);
    while (*text != '\0' && mrc_text_width(canvas, font, text) > width) {
        text = mrc_utf8_after(text, 1);
    }
    return text;
}

static void paint_typing(mrc_canvas *canvas, const typing *typed, mrc_style style, mrc_box box)
{
    char head[longest_text];
    snprintf(head, sizeof head, "%.*s", (int)typed->caret, typed->text);
    char *before = mrc_utf8_mended(head);
    if (before == NULL) {
        return;
    }
    const char *behind = typed->text + typed->caret;
    const char *shown =
        tail_of(canvas, style.font, before, box.width * (*behind != '\0' ? 0.7 : 1));
    const mrc_box taken = mrc_box_cut_left(&box, mrc_text_width(canvas, style.font, shown));
    if (typed->is_untouched) {
        mrc_draw_box(canvas, taken, 0, mrc_fade(canvas->theme->plane, 0.25));
    }
    mrc_text(canvas, style, mrc_box_at(taken, 0, 0.5), mrc_left, shown);
    mrc_draw_box(canvas, (mrc_box){box.x - 0.5, box.y, 1.2, box.height}, 0, style.colour);
    if (*behind != '\0') {
        mrc_text_fitted(canvas, style, box, mrc_left, behind);
    }
    free(before);
}

void paint_field_text(mrc_canvas *canvas, const view *state, const widget *which)
{
    const field shown = (field)which->argument;
    mrc_style style = {{.size = mrc_small, .literal = true}, canvas->theme->ink};
    const mrc_box box = mrc_box_inset(which->box, shown < FIELD_SQRT_S ? 2 : 6, 4);
    if (state->typing.focus == shown) {
        paint_typing(canvas, &state->typing, style, box);
        return;
    }
    char text[longest_text];
    field_text(state, shown, text);
    style.colour = *text != '\0' ? style.colour : canvas->theme->faint_ink;
    // The fields of momenta are narrow, so a long number takes their margin.
    const mrc_box roomy = mrc_box_inset(which->box, 6, 4);
    const bool has_room = mrc_text_width(canvas, style.font, text) <= roomy.width;
    mrc_text_fitted(canvas, style, has_room ? roomy : box, shown < FIELD_CUT ? mrc_right : mrc_left,
                    *text != '\0' ? text : which->label.text);
}
