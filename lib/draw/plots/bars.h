/* A histogram on a pair of axes. */
#ifndef MRC_DRAW_BARS_H
#define MRC_DRAW_BARS_H

#include "analysis/histogram.h"
#include "draw/plots/axes.h"

/* From 0, or the lowest negative bin, to a little above the highest. */
mrc_axis mrc_axis_for_weights(const mrc_histogram *histograms, size_t count, const char *title);

/* The outline in `pen`, filled with its colour at this opacity. */
void mrc_draw_histogram(mrc_canvas *canvas, const mrc_axes *axes, const mrc_histogram *histogram,
                        mrc_pen pen, double opacity);

#endif
