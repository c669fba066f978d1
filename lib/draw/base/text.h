/* Text at a given place. */
#ifndef MRC_DRAW_TEXT_H
#define MRC_DRAW_TEXT_H

#include "draw/base/canvas.h"

/* The type sizes, in units of the page. */
enum { mrc_small = 13, mrc_normal = 15, mrc_large = 18 };

typedef struct mrc_style {
    mrc_font font;
    mrc_colour colour;
} mrc_style;

static inline mrc_style mrc_style_of(double size, mrc_colour colour)
{
    return (mrc_style){{.size = size}, colour};
}

static inline mrc_style mrc_bold(double size, mrc_colour colour)
{
    return (mrc_style){{.size = size, .bold = true}, colour};
}

/* The share of the text's width that lies left of its anchor. */
static const double mrc_left = 0;
static const double mrc_centre = 0.5;
static const double mrc_right = 1;

/* An anchor is level with the middle of a capital letter. */
mrc_box mrc_text_box(mrc_canvas *canvas, mrc_font font, mrc_xy anchor, double align,
                     const char *text);
double mrc_text_width(mrc_canvas *canvas, mrc_font font, const char *text);

/* Returns the box that it took. */
mrc_box mrc_text(mrc_canvas *canvas, mrc_style style, mrc_xy anchor, double align,
                 const char *text);

/* Reads upwards, centred on the anchor. */
void mrc_text_upright(mrc_canvas *canvas, mrc_style style, mrc_xy anchor, const char *text);

/* A user's text, with its middle left out if it is too wide. The first returns it, for free(),
 * or NULL without memory. */
char *mrc_text_shortened(mrc_canvas *canvas, mrc_font font, const char *text, double width);
void mrc_text_fitted(mrc_canvas *canvas, mrc_style style, mrc_box box, double align,
                     const char *text);

/* Breaks lines at spaces and newlines, and literal text wherever it must. Both return the height.
 */
double mrc_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, double align,
                     const char *text);
double mrc_paragraph_height(mrc_canvas *canvas, mrc_font font, double width, const char *text);

#endif
