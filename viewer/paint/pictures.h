/* A panel's picture alone. */
#ifndef MRC_VIEWER_PAINT_PICTURES_H
#define MRC_VIEWER_PAINT_PICTURES_H

#include "state/layout.h"

void paint_picture(mrc_canvas *canvas, mrc_box box, const view *state, part panel);
void paint_picture_marks(mrc_canvas *canvas, mrc_box box, const view *state, part panel);

#endif
