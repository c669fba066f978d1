/* What the lessons' figures share. */
#ifndef MRC_TUTORIALS_FIGURES_SAVE_H
#define MRC_TUTORIALS_FIGURES_SAVE_H

#include "common/lesson.h"

#include <mrc/plot.h>

/* The colours of mrc's other pictures. */
enum {
    black = 0x1b2028,
    grey = 0x5c6673,
    orange = 0xc85200,
    blue = 0x0072b2,
    green = 0x00825e,
    purple = 0xa83f80,
    gold = 0xe69f00
};

static inline mrc_plot_options panel_of(double width, double height, const char *x_title,
                                        const char *y_title)
{
    mrc_plot_options options = mrc_plot_options_default();
    options.width = width;
    options.height = height;
    options.x_title = x_title;
    options.y_title = y_title;
    return options;
}

static inline void set_range(double range[2], double low, double high)
{
    range[0] = low;
    range[1] = high;
}

/* Adds a key to the legend, and nothing to the axes. */
static inline void add_key(mrc_plot *plot, const char *label, mrc_plot_mark mark, uint32_t colour,
                           double size)
{
    mrc_plot_curve(plot, NULL, NULL, 0, label);
    mrc_plot_restyle(plot, mark, colour, size);
}

/* Writes NAME.png and NAME.pdf, and frees the panels. */
static inline void save_figure(const char *name, mrc_plot *const *panels, size_t count,
                               size_t columns)
{
    const char *const endings[] = {"png", "pdf"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        char path[128];
        snprintf(path, sizeof path, "%s.%s", name, endings[i]);
        mrc_error error;
        lesson_require(mrc_plot_write_panels(panels, count, columns, path, &error), &error);
    }
    for (size_t i = 0; i < count; i++) {
        mrc_plot_free(panels[i]);
    }
}

#endif
