/* A box to type in. */
#ifndef MRC_VIEWER_PAINT_FIELD_H
#define MRC_VIEWER_PAINT_FIELD_H

#include "paint/lettering.h"

void paint_field_frame(mrc_canvas *canvas, const view *state, const widget *which);
void paint_field_text(mrc_canvas *canvas, const view *state, const widget *which);

#endif
