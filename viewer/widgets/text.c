#include "widgets/text.h"

static mrc_style fitted(mrc_canvas *canvas, mrc_style style, mrc_box box, const char *text)
{
    while (style.font.size > 6 &&
           mrc_paragraph_height(canvas, style.font, box.width, text) > box.height) {
        style.font.size--;
    }
    return style;
}

double paint_fitted_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, const char *text)
{
    return mrc_paragraph(canvas, fitted(canvas, style, box, text), box, mrc_left, text);
}

void paint_centred_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, const char *text)
{
    style = fitted(canvas, style, box, text);
    box.y += (box.height - mrc_paragraph_height(canvas, style.font, box.width, text)) / 2;
    mrc_paragraph(canvas, style, box, mrc_left, text);
}

bool paint_if_room(mrc_canvas *canvas, mrc_style style, mrc_box *line, double gap, const char *text)
{
    const double width = mrc_text_width(canvas, style.font, text);
    if (width > line->width) {
        return false;
    }
    mrc_text(canvas, style, mrc_box_at(mrc_box_cut_left(line, width + gap), 0, 0.5), mrc_left,
             text);
    return true;
}
