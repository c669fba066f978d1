/* What an overlay shows besides its widgets. */
#ifndef MRC_VIEWER_PAINT_OVERLAYS_H
#define MRC_VIEWER_PAINT_OVERLAYS_H

#include "state/layout.h"

void paint_overlay(mrc_canvas *canvas, const view *state, mrc_box box);

#endif
