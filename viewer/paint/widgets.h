/* Buttons, sliders, fields and the text among them. */
#ifndef MRC_VIEWER_PAINT_WIDGETS_H
#define MRC_VIEWER_PAINT_WIDGETS_H

#include "paint/lettering.h"

void paint_widget(mrc_canvas *canvas, const view *state, const widget *which);

/* Its numbers, which change while something is dragged. */
void paint_widget_marks(mrc_canvas *canvas, const view *state, const widget *which);

#endif
