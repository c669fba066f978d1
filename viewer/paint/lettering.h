/* The text that several parts of the window set alike. */
#ifndef MRC_VIEWER_PAINT_LETTERING_H
#define MRC_VIEWER_PAINT_LETTERING_H

#include "state/layout.h"

void paint_heading(mrc_canvas *canvas, mrc_box box, const char *text);

/* The type shrinks until all of it fits. Returns the height that it took. */
double paint_fitted_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, const char *text);

/* With the decimals that suit the event. */
mrc_phrase in_gev(const view *state, double value);

#endif
