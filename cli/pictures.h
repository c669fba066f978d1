/* Where a command may draw. In a build without cairo, no_pictures.c stands in for all drawing. */
#ifndef MRC_CLI_PICTURES_H
#define MRC_CLI_PICTURES_H

#include "shell/flags.h"

#include <mrc/plot.h>

/* Why no picture could be written there, or NULL. */
const char *cli_problem_with_picture(const char *path);

typedef struct cli_layer {
    mrc_histogram *histogram;
    double scale;
    mrc_plot_style style;
    const char *label;
} cli_layer;

/* What mrc plot shows. */
typedef struct cli_chart {
    const char *title, *x_title, *y_title;
    bool is_logarithmic;
    const cli_layer *layers;
    size_t layer_count;
} cli_chart;

bool cli_draw_chart(const cli_chart *chart, const char *path, mrc_error *error);

#endif
