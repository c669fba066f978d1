/* The text that several parts of the window set alike. */
#ifndef MRC_VIEWER_WIDGETS_TEXT_H
#define MRC_VIEWER_WIDGETS_TEXT_H

#include "draw/base/text.h"
#include "state/words.h"
#include "widgets/widget.h"

/* A compact page is small enough for its smallest type to serve for all. */
static inline double usual_size(const view *state)
{
    return state->page.is_compact ? mrc_small : mrc_small + 1;
}

/* The type shrinks until all of it fits. Returns the height that it took. */
double paint_fitted_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, const char *text);

/* The same, in the middle of the box's height. */
void paint_centred_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, const char *text);

/* Sets `text` at the left of the line and cuts it off, with a gap; or returns false if it is too
 * long. */
bool paint_if_room(mrc_canvas *canvas, mrc_style style, mrc_box *line, double gap,
                   const char *text);

#endif
