/* A line through points, and points with errors, on a pair of axes. */
#ifndef MRC_DRAW_CURVE_H
#define MRC_DRAW_CURVE_H

#include "draw/plots/axes.h"

void mrc_draw_curve(mrc_canvas *canvas, const mrc_axes *axes, const double *x, const double *y,
                    size_t count, mrc_pen pen);

void mrc_draw_measurement(mrc_canvas *canvas, const mrc_axes *axes, double x, double y,
                          double error, mrc_colour colour);

#endif
