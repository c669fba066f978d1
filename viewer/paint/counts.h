/* The histogram and the view of two variables. */
#ifndef MRC_VIEWER_PAINT_COUNTS_H
#define MRC_VIEWER_PAINT_COUNTS_H

#include "paint/lettering.h"

void paint_counts(mrc_canvas *canvas, mrc_box box, const view *state, part panel);

/* Where the present event lies in them. */
void paint_counts_marks(mrc_canvas *canvas, mrc_box box, const view *state, part panel);

/* Cuts the room for it off the left of the line. */
void paint_swatch(mrc_canvas *canvas, const view *state, mrc_box *line, size_t layer);

/* It may be a user's text. */
const char *layer_name(const view *state, size_t layer);

#endif
