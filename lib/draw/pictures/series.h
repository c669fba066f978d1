/* The marks of a plot's histograms and curves, and their keys. */
#ifndef MRC_DRAW_SERIES_H
#define MRC_DRAW_SERIES_H

#include "draw/pictures/ranges.h"

/* Axes whose numbers are in units of these powers of ten. */
typedef struct mrc_plot_frame {
    mrc_axes axes;
    int x_power, y_power;
} mrc_plot_frame;

/* Draws the axes too, since their grid lies over the filled areas. `pens` has one for each series.
 */
void mrc_draw_series(mrc_canvas *canvas, const mrc_plot_frame *in, const mrc_plot *plot,
                     const mrc_pen *pens);

void mrc_draw_series_key(mrc_canvas *canvas, mrc_xy left, double length, const mrc_series *series,
                         mrc_pen pen);

#endif
