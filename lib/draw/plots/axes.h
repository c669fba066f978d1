/* A pair of axes with their grid, ticks and titles. */
#ifndef MRC_DRAW_AXES_H
#define MRC_DRAW_AXES_H

#include "draw/base/text.h"

typedef struct mrc_axis {
    double low, high;
    const char *title;   /* May be NULL. */
    double step;         /* Between ticks; 0 chooses one. */
    bool unlabelled;     /* For an axis that a neighbour shares. */
    bool is_logarithmic; /* For y only. Then low, high and step are exponents of ten. */
} mrc_axis;

typedef struct mrc_axes {
    mrc_axis x, y;
    mrc_box area; /* Inside the frame. */
} mrc_axes;

/* Fits the axes with their labels into `box`. It needs no canvas, so input can be mapped too. */
mrc_axes mrc_axes_in(mrc_box box, mrc_axis x, mrc_axis y);

mrc_xy mrc_axes_to_page(const mrc_axes *axes, double x, double y);
mrc_xy mrc_axes_from_page(const mrc_axes *axes, mrc_xy point);

void mrc_draw_axes(mrc_canvas *canvas, const mrc_axes *axes);

/* Lines right across the area. */
void mrc_draw_level(mrc_canvas *canvas, const mrc_axes *axes, double y, mrc_pen pen);
void mrc_draw_upright(mrc_canvas *canvas, const mrc_axes *axes, double x, mrc_pen pen);

#endif
