/* The figures of this folder need only <mrc/plot.h>, so they build wherever mrc is installed. */
#ifndef MRC_TUTORIALS_FIGURES_PLAIN_SAVE_H
#define MRC_TUTORIALS_FIGURES_PLAIN_SAVE_H

#include "common/lesson.h"

#include <mrc/plot.h>

/* Writes NAME.png and NAME.pdf, and frees the plot. */
static inline void save_plot(mrc_plot *plot, const char *name)
{
    const char *const endings[] = {"png", "pdf"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        char path[128];
        snprintf(path, sizeof path, "%s.%s", name, endings[i]);
        mrc_error error;
        lesson_require(mrc_plot_write(plot, path, &error), &error);
    }
    mrc_plot_free(plot);
}

#endif
