/* Each part of the window is a backdrop, which seldom changes, and marks over it that follow I. */
#ifndef MRC_VIEWER_PARTS_H
#define MRC_VIEWER_PARTS_H

#include "layout/layout.h"

void paint_part_backdrop(mrc_canvas *canvas, const view *state, const layout *places, part which);
void paint_part_marks(mrc_canvas *canvas, const view *state, const layout *places, part which);

/* Both for every part, over the desk. */
void paint_everything(mrc_canvas *canvas, const view *state);

/* What the status bar says. */
mrc_phrase status_text(const view *state, const layout *places);

#endif
