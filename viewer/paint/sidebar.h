/* The numbers beside the panels. */
#ifndef MRC_VIEWER_PAINT_SIDEBAR_H
#define MRC_VIEWER_PAINT_SIDEBAR_H

#include "state/layout.h"

void paint_sidebar(mrc_canvas *canvas, const view *state, const layout *places);
void paint_readouts(mrc_canvas *canvas, const view *state, const layout *places);

#endif
