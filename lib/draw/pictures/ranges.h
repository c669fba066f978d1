/* The axes that show all of a plot. */
#ifndef MRC_PLOT_RANGES_H
#define MRC_PLOT_RANGES_H

#include "draw/pictures/plot.h"
#include "draw/plots/axes.h"

/* Very large or small numbers are shown in a unit of 10^power. */
typedef struct mrc_scaled_axis {
    mrc_axis axis;
    int power;
} mrc_scaled_axis;

mrc_scaled_axis mrc_plot_x_axis(const mrc_plot *plot);
mrc_scaled_axis mrc_plot_y_axis(const mrc_plot *plot);

#endif
