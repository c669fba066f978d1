/* The blocks of numbers in the sidebar, and the strip that stands in for them. */
#ifndef MRC_VIEWER_PAINT_READOUTS_H
#define MRC_VIEWER_PAINT_READOUTS_H

#include "paint/lettering.h"

void paint_readout_names(mrc_canvas *canvas, const view *state, const widget *which);
void paint_readout_values(mrc_canvas *canvas, const view *state, const widget *which);

void paint_strip(mrc_canvas *canvas, const view *state, mrc_box box);

#endif
