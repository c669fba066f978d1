/* Keeps an image of the view up to date, and paints only what has changed. */
#ifndef MRC_VIEWER_PAINTER_H
#define MRC_VIEWER_PAINTER_H

#include "state/view.h"

typedef struct painter painter;

/* For an image of this many pixels; `scale` is what view_resize() returned. NULL without memory. */
painter *painter_new(int width, int height, double scale);
void painter_free(painter *self);

/* Returns whether the image has changed. */
bool painter_paint(painter *self, const view *state);

mrc_surface *painter_image(const painter *self);

/* What the note beside the pointer says; NULL if the image has none. */
const char *painter_tooltip(const painter *self);

#endif
