#include "paint/lettering.h"

mrc_phrase in_gev(const view *state, double value)
{
    return mrc_fixed(value, mrc_scene_decimals(&state->scene));
}

void paint_heading(mrc_canvas *canvas, mrc_box box, const char *text)
{
    mrc_text(canvas, mrc_bold(mrc_small + 1, canvas->theme->ink),
             (mrc_xy){box.x, box.y + panel_heading / 2.0 + 1}, mrc_left, text);
}

double paint_fitted_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, const char *text)
{
    while (style.font.size > 6 &&
           mrc_paragraph_height(canvas, style.font, box.width, text) > box.height) {
        style.font.size--;
    }
    return mrc_paragraph(canvas, style, box, mrc_left, text);
}
