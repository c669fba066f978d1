/* What the files of the browser's back end share. */
#ifndef MRC_WEB_DRAW_SURFACE_H
#define MRC_WEB_DRAW_SURFACE_H

#include "draw/base/backend.h"
#include "web/page.h"

struct mrc_surface {
    page_handle handle;
    double pixels_per_unit; /* 0 in SVG, which has no pixels. */
    bool is_pen_down;
};

static inline page_colour page_colour_of(mrc_colour colour)
{
    const double parts[] = {colour.red, colour.green, colour.blue, colour.alpha};
    page_colour packed = 0;
    for (int i = 0; i < 4; i++) {
        packed = packed << 8 | (page_colour)lround(255 * mrc_clamp(parts[i], 0, 1));
    }
    return packed;
}

#endif
