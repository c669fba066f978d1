/* Buttons, switches and sliders. */
#ifndef MRC_VIEWER_PAINT_WIDGETS_H
#define MRC_VIEWER_PAINT_WIDGETS_H

#include "state/layout.h"

void paint_widget(mrc_canvas *canvas, const view *state, const widget *which);
void paint_knob(mrc_canvas *canvas, const view *state, const widget *which);

#endif
