/* The pen of each series of a picture, and the legend that explains them. */
#ifndef MRC_DRAW_KEYS_H
#define MRC_DRAW_KEYS_H

#include "draw/pictures/plot.h"

typedef struct mrc_keys {
    mrc_pen pens[mrc_most_panels][mrc_most_series];
    bool is_in_legend[mrc_most_panels][mrc_most_series];
    size_t count; /* Of those that are. */
} mrc_keys;

void mrc_keys_choose(mrc_keys *keys, mrc_panels panels, const mrc_theme *theme);

/* Cuts rows for the legend off the top of `page`, where it hides nothing. */
void mrc_draw_keys(mrc_canvas *canvas, mrc_box *page, mrc_panels panels, const mrc_keys *keys);

#endif
