/* The masses along two paths through I: round the disc, and out from its centre. */
#ifndef MRC_DRAW_CURVES_H
#define MRC_DRAW_CURVES_H

#include "draw/event/scene.h"
#include "draw/plots/axes.h"

typedef struct mrc_curve_axes {
    mrc_axes phi, r; /* φ is in degrees. */
} mrc_curve_axes;

mrc_curve_axes mrc_curve_axes_in(mrc_box box, const mrc_scene *scene);

/* The axes and the three bounds. */
void mrc_draw_curves(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene);

/* The curves, and I on them. */
void mrc_draw_curves_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene);

#endif
