/* Which line means what. */
#ifndef MRC_DRAW_LEGEND_H
#define MRC_DRAW_LEGEND_H

#include "draw/base/text.h"

typedef struct mrc_key {
    const char *text;
    mrc_pen pen;
} mrc_key;

/* One line, centred on `centre`. */
void mrc_draw_legend_row(mrc_canvas *canvas, mrc_xy centre, const mrc_key *keys, size_t count);

#endif
