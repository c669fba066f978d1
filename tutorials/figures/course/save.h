/* The figures of this folder are laid out with the library's private drawing code, so they build
 * only in the checkout. Each has a twin in ../plain that needs only <mrc/plot.h>. */
#ifndef MRC_TUTORIALS_FIGURES_COURSE_SAVE_H
#define MRC_TUTORIALS_FIGURES_COURSE_SAVE_H

#include "draw/base/figure.h"

/* Writes NAME.png and NAME.pdf. A label that overlaps or is clipped is an error. */
void save_figure(const char *name, double width, double height,
                 void (*draw)(mrc_canvas *canvas, mrc_box page, const void *subject),
                 const void *subject);

#endif
