#include "pictures.h"

#include "draw/base/figure.h"

const char *cli_problem_with_picture(const char *path)
{
    return mrc_figure_knows_format(path) ? NULL : "a picture's name must end in .png, .svg or .pdf";
}

bool cli_draw_chart(const cli_chart *chart, const char *path, mrc_error *error)
{
    mrc_plot_options options = mrc_plot_options_default();
    options.title = chart->title;
    options.x_title = chart->x_title;
    options.y_title = chart->y_title;
    options.is_logarithmic = chart->is_logarithmic;
    mrc_plot *plot = mrc_plot_new(options);
    for (const cli_layer *layer = chart->layers; layer < chart->layers + chart->layer_count;
         layer++) {
        mrc_plot_histogram(plot, layer->histogram, layer->scale, layer->style, layer->label);
    }
    const bool is_written = mrc_plot_write(plot, path, error);
    mrc_plot_free(plot);
    return is_written;
}
