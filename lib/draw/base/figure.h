/* A picture written to a PNG, SVG or PDF file. */
#ifndef MRC_DRAW_FIGURE_H
#define MRC_DRAW_FIGURE_H

#include "draw/base/canvas.h"

#include <mrc/error.h>

typedef struct mrc_figure {
    double width, height;   /* In units of the page; a unit is a point in SVG and PDF. */
    double pixels_per_unit; /* For PNG. */
    const mrc_theme *theme;
    void (*draw)(mrc_canvas *canvas, mrc_box page, const void *subject);
    const void *subject;
    bool scales_vectors; /* Makes a unit that many points in SVG and PDF too. */
} mrc_figure;

/* Where `path` ends in .png, .svg, .svg.gz or .pdf, in either case; or NULL. */
const char *mrc_figure_ending(const char *path);
bool mrc_figure_knows_format(const char *path);

/* The file appears whole or not at all. `faults` may be NULL. */
bool mrc_figure_write(const mrc_figure *figure, const char *path, mrc_faults *faults,
                      mrc_error *error);

#endif
