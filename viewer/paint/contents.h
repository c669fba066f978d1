/* The painters of what the parts hold, besides the panels. */
#ifndef MRC_VIEWER_PAINT_CONTENTS_H
#define MRC_VIEWER_PAINT_CONTENTS_H

#include "widgets/text.h"

void paint_widget(mrc_canvas *canvas, const view *state, const widget *which);

/* Its numbers, which change while something is dragged. */
void paint_widget_marks(mrc_canvas *canvas, const view *state, const widget *which);

void paint_field_frame(mrc_canvas *canvas, const view *state, const widget *which);
void paint_field_text(mrc_canvas *canvas, const view *state, const widget *which);

void paint_readout_names(mrc_canvas *canvas, const view *state, const widget *which);
void paint_readout_values(mrc_canvas *canvas, const view *state, const widget *which);
void paint_strip(mrc_canvas *canvas, const view *state, mrc_box box);

void paint_step_card(mrc_canvas *canvas, const view *state, mrc_box box);
void paint_short_card(mrc_canvas *canvas, const view *state, mrc_box box);
void paint_short_card_marks(mrc_canvas *canvas, const view *state, mrc_box box);

#endif
