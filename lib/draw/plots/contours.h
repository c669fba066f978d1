/* Curves of equal value of a quantity that falls from left to right. */
#ifndef MRC_DRAW_CONTOURS_H
#define MRC_DRAW_CONTOURS_H

#include "draw/plots/axes.h"

/* Positive values on a grid, row by row; NaN where there is none. Between them the logarithm is
 * taken as linear. */
typedef struct mrc_field {
    const double *x, *y, *values;
    size_t columns, rows;
} mrc_field;

/* The last x at which a row is at or above `level`; NaN if it never is. */
double mrc_field_crossing(const mrc_field *field, size_t row, double level);

void mrc_draw_contour(mrc_canvas *canvas, const mrc_axes *axes, const mrc_field *field,
                      double level, mrc_pen pen);

/* Fills all that is left of that curve. */
void mrc_fill_contour(mrc_canvas *canvas, const mrc_axes *axes, const mrc_field *field,
                      double level, mrc_colour colour);

#endif
