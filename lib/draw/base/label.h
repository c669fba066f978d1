/* Text that finds its own place beside what it names. */
#ifndef MRC_DRAW_LABEL_H
#define MRC_DRAW_LABEL_H

#include "draw/base/text.h"

typedef struct mrc_label {
    const char *text;
    mrc_style style;
    mrc_xy at;
    double direction; /* The angle at which it would best stand from `at`. */
    double gap;       /* Beyond the usual one. */
    bool optional;    /* Left out if there is no room close by. */
    bool on_top;      /* Stands on `at` itself, as on a contour; implies optional. */
} mrc_label;

/* A label that has to stand far off gets a leader line. Nothing is drawn for a point that is
 * outside the canvas's bounds. */
void mrc_draw_label(mrc_canvas *canvas, mrc_label label);

/* Labels of points that coincide become one: "O, C". */
void mrc_draw_point_labels(mrc_canvas *canvas, const mrc_label *labels, size_t count);

/* A heading and a sentence in the middle of `box`, where a picture has nothing else to show. */
void mrc_draw_notice(mrc_canvas *canvas, mrc_box box, const char *heading, const char *sentence);

#endif
