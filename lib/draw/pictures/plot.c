/* What a plot holds. */
#include "draw/pictures/plot.h"

#include <stdlib.h>
#include <string.h>

static const char no_memory[] = "[system] out of memory";

mrc_plot_options mrc_plot_options_default(void)
{
    return (mrc_plot_options){
        .x_range = {NAN, NAN}, .y_range = {NAN, NAN}, .width = 640, .height = 400};
}

static void fail(mrc_plot *plot, const char *problem)
{
    plot->problem = plot->problem != NULL ? plot->problem : problem;
}

static char *copy_of(mrc_plot *plot, const char *text)
{
    char *copy = text != NULL ? strdup(text) : NULL;
    if (text != NULL && copy == NULL) {
        fail(plot, no_memory);
    }
    return copy;
}

static bool is_range(const double ends[2])
{
    return !isinf(ends[0]) && !isinf(ends[1]) && !(ends[0] >= ends[1]);
}

mrc_plot *mrc_plot_new(mrc_plot_options options)
{
    mrc_plot *plot = calloc(1, sizeof *plot);
    if (plot == NULL) {
        return NULL;
    }
    plot->options = options;
    plot->options.title = copy_of(plot, options.title);
    plot->options.x_title = copy_of(plot, options.x_title);
    plot->options.y_title = copy_of(plot, options.y_title);
    if (!(options.width >= 300 && options.width <= 4000 && options.height >= 200 &&
          options.height <= 4000)) {
        fail(plot, "[setting] a plot's size is from 300 by 200 to 4000 by 4000 points");
    }
    if (!is_range(options.x_range) || !is_range(options.y_range) ||
        (options.is_logarithmic && (options.y_range[0] <= 0 || options.y_range[1] <= 0))) {
        fail(plot, "[setting] a range must rise between finite ends, which on a logarithmic axis "
                   "are above 0");
    }
    return plot;
}

void mrc_plot_free(mrc_plot *plot)
{
    if (plot == NULL) {
        return;
    }
    for (size_t i = 0; i < plot->count; i++) {
        free(plot->series[i].label);
        free(plot->series[i].points);
    }
    for (size_t i = 0; i < mrc_most_bin_names; i++) {
        free(plot->bin_names[i]);
    }
    free((char *)plot->options.title);
    free((char *)plot->options.x_title);
    free((char *)plot->options.y_title);
    free(plot);
}

static mrc_series *add_series(mrc_plot *plot, size_t count, const char *label)
{
    mrc_point_of_series *points =
        plot->count < mrc_most_series ? calloc(count > 0 ? count : 1, sizeof *points) : NULL;
    if (points == NULL) {
        fail(plot, plot->count < mrc_most_series
                       ? no_memory
                       : "[setting] a plot holds at most 64 histograms, curves and texts");
        return NULL;
    }
    mrc_series *series = &plot->series[plot->count++];
    *series = (mrc_series){.label = copy_of(plot, label), .points = points, .count = count};
    return series;
}

static void stack(mrc_plot *plot, mrc_series *top)
{
    const mrc_series *beneath = NULL;
    for (const mrc_series *each = plot->series; each < top; each++) {
        beneath = each->style == MRC_PLOT_STACKED ? each : beneath;
    }
    for (size_t i = 0; beneath != NULL && i < top->count; i++) {
        if (beneath->count != top->count || beneath->points[i].x != top->points[i].x) {
            fail(plot, "[setting] histograms that are stacked need the same bins");
            return;
        }
        top->points[i].y += beneath->points[i].y;
    }
}

void mrc_plot_histogram(mrc_plot *plot, const mrc_histogram *histogram, double scale,
                        mrc_plot_style style, const char *label)
{
    if (plot == NULL) {
        return;
    }
    if (histogram == NULL || !isfinite(scale) || (unsigned)style > MRC_PLOT_POINTS) {
        fail(plot, "[setting] a histogram is missing, or its scale is not finite, or its style is "
                   "unknown");
        return;
    }
    const size_t bins = mrc_histogram_bin_count(histogram);
    mrc_series *series = add_series(plot, bins + 1, label);
    if (series == NULL) {
        return;
    }
    series->style = style;
    for (size_t bin = 0; bin <= bins; bin++) {
        const mrc_count content = bin < bins ? mrc_histogram_bin(histogram, bin) : (mrc_count){0};
        series->points[bin] =
            (mrc_point_of_series){mrc_histogram_edge(histogram, bin), scale * content.weight,
                                  fabs(scale) * sqrt(content.weight_squared)};
        if (!isfinite(series->points[bin].y)) {
            fail(plot, "[setting] a histogram has a weight that is not finite");
        }
    }
    if (style == MRC_PLOT_STACKED) {
        stack(plot, series);
    }
}

void mrc_plot_curve(mrc_plot *plot, const double *x, const double *y, size_t count,
                    const char *label)
{
    if (plot != NULL && count > 0 && (x == NULL || y == NULL)) {
        fail(plot, "[setting] a curve's points are missing");
        return;
    }
    mrc_series *series = plot != NULL ? add_series(plot, count, label) : NULL;
    if (series != NULL) {
        series->is_curve = true;
        for (size_t i = 0; i < count; i++) {
            series->points[i] = (mrc_point_of_series){x[i], y[i], 0};
        }
    }
}

void mrc_plot_text(mrc_plot *plot, double x, double y, const char *text)
{
    mrc_plot_curve(plot, &x, &y, 1, text != NULL ? text : "");
    if (plot != NULL && plot->problem == NULL) {
        plot->series[plot->count - 1].is_text = true;
    }
}

void mrc_plot_restyle(mrc_plot *plot, mrc_plot_mark mark, uint32_t rgb, double size)
{
    if (plot == NULL) {
        return;
    }
    mrc_series *last = plot->count > 0 ? &plot->series[plot->count - 1] : NULL;
    if (last == NULL) {
        fail(plot, "[setting] there is nothing yet to restyle");
    } else if ((unsigned)mark > (last->is_curve ? MRC_PLOT_FILLED : MRC_PLOT_DOTTED)) {
        fail(plot, "[setting] a mark is unknown, or is only for curves");
    } else if (rgb > 0xffffff || !(size >= 0 && size <= 20)) {
        fail(plot,
             "[setting] a colour is at most 0xffffff, and a mark's size is from 0 to 20 points");
    } else {
        const mrc_colour colour = {(rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0,
                                   (rgb & 0xff) / 255.0, 1};
        const mrc_dash dashes[MRC_PLOT_FILLED + 1] = {
            [MRC_PLOT_DASHED] = MRC_DASHED, [MRC_PLOT_DOTTED] = MRC_DOTTED};
        last->mark = mark;
        last->is_restyled = true;
        last->pen = (mrc_pen){colour, size, dashes[mark]};
    }
}

void mrc_plot_name_bins(mrc_plot *plot, const char *const *names, size_t count)
{
    if (plot == NULL) {
        return;
    }
    if (names == NULL || count == 0 || count > mrc_most_bin_names) {
        fail(plot, "[setting] an axis takes 1 to 64 names");
        return;
    }
    for (size_t i = 0; i < count; i++) {
        free(plot->bin_names[i]);
        plot->bin_names[i] = copy_of(plot, names[i] != NULL ? names[i] : "");
    }
    plot->bin_name_count = count;
    plot->options.x_range[0] = 0;
    plot->options.x_range[1] = (double)count;
}

bool mrc_plot_write(const mrc_plot *plot, const char *path, mrc_error *error)
{
    return mrc_panels_write((mrc_panels){&plot, 1, 1}, path, NULL, error);
}

bool mrc_plot_write_panels(mrc_plot *const *plots, size_t count, size_t columns, const char *path,
                           mrc_error *error)
{
    return mrc_panels_write((mrc_panels){(const mrc_plot *const *)plots, count, columns}, path,
                            NULL, error);
}
