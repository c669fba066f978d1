/* The inside of a plot. */
#ifndef MRC_PLOT_PLOT_H
#define MRC_PLOT_PLOT_H

#include "draw/base/figure.h"

#include <mrc/plot.h>

typedef struct mrc_point_of_series {
    double x, y;
    double error; /* Of y. */
} mrc_point_of_series;

/* A histogram's points are its bins' lower edges, and one more for the end. The heights of a
 * stacked one include those beneath it. */
typedef struct mrc_series {
    bool is_curve;
    bool is_text; /* Then it is a curve of one point, at which the label stands. */
    mrc_plot_style style;
    char *label;
    mrc_point_of_series *points;
    size_t count;
    mrc_plot_mark mark;
    bool is_restyled;
    mrc_pen pen; /* If it is. */
} mrc_series;

enum { mrc_most_series = 64, mrc_most_bin_names = 64, mrc_most_panels = 16 };

struct mrc_plot {
    mrc_plot_options options; /* Its texts are our own. */
    mrc_series series[mrc_most_series];
    size_t count;
    char *bin_names[mrc_most_bin_names];
    size_t bin_name_count;
    const char *problem; /* The first. */
};

/* `subject` is a plot without a problem. */
void mrc_draw_plot(mrc_canvas *canvas, mrc_box page, const void *subject);

typedef struct mrc_panels {
    const mrc_plot *const *plots;
    size_t count, columns;
} mrc_panels;

/* It also tells of text that overlaps or is clipped. `faults` may be NULL. */
bool mrc_panels_write(mrc_panels panels, const char *path, mrc_faults *faults, mrc_error *error);

#endif
