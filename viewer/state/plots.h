/* Where the histogram and the view of two variables have their axes and the edges of their cuts. */
#ifndef MRC_VIEWER_PLOTS_H
#define MRC_VIEWER_PLOTS_H

#include "draw/plots/axes.h"
#include "state/view.h"

/* The three lines above the axes have no height if they are left out. */
typedef struct plot {
    mrc_box yields, legend, caption;
    mrc_axes axes;
    size_t cut_axes; /* How many axes take cuts. */
    mrc_box passing; /* The part of the area that they let through. */
} plot;

plot plot_in(mrc_box picture, const view *state, part panel);

/* An edge is numbered as in `holding`. One that cuts nothing waits at the end of its axis. */
mrc_xy plot_handle(const plot *of, int edge);

/* The edge within reach of a point, or −1. */
int plot_edge_at(const plot *of, mrc_xy point);

/* In one bin, the sum of the backgrounds from this layer to the last. */
double plot_stacked(const view *state, size_t from_layer, size_t bin);

#endif
