/* Each part of the window is a backdrop, which seldom changes, and marks over it that follow I. */
#ifndef MRC_VIEWER_PARTS_H
#define MRC_VIEWER_PARTS_H

#include "state/layout.h"

void paint_backdrop(mrc_canvas *canvas, const view *state, const layout *places, part which);
void paint_marks(mrc_canvas *canvas, const view *state, const layout *places, part which);

/* Both for every part, over the desk. */
void paint_everything(mrc_canvas *canvas, const view *state);

/* A panel's picture alone. */
void paint_picture(mrc_canvas *canvas, mrc_box box, const view *state, part panel);
void paint_picture_marks(mrc_canvas *canvas, mrc_box box, const view *state, part panel);

void paint_widget(mrc_canvas *canvas, const view *state, const widget *which);
void paint_knob(mrc_canvas *canvas, const view *state, const widget *which);
void paint_heading(mrc_canvas *canvas, mrc_box box, const char *text);

/* The type shrinks until all of it fits. Returns the height that it took. */
double paint_fitted_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, const char *text);

void paint_sidebar(mrc_canvas *canvas, const view *state, const layout *places);
void paint_readouts(mrc_canvas *canvas, const view *state, const layout *places);
void paint_step_card(mrc_canvas *canvas, const view *state, mrc_box box);
void paint_overlay(mrc_canvas *canvas, const view *state, mrc_box box);

/* What the status bar says. */
mrc_phrase status_text(const view *state, const layout *places);

/* With the decimals that suit the event. */
mrc_phrase in_gev(const view *state, double value);

#endif
