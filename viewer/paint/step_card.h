/* The words and numbers of one step. */
#ifndef MRC_VIEWER_PAINT_STEP_CARD_H
#define MRC_VIEWER_PAINT_STEP_CARD_H

#include "state/layout.h"

void paint_step_card(mrc_canvas *canvas, const view *state, mrc_box box);
void paint_short_card(mrc_canvas *canvas, const view *state, mrc_box box);
void paint_short_card_marks(mrc_canvas *canvas, const view *state, mrc_box box);

#endif
