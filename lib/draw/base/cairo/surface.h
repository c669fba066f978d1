/* What the files of cairo's back end share. */
#ifndef MRC_DRAW_CAIRO_SURFACE_H
#define MRC_DRAW_CAIRO_SURFACE_H

#include "draw/base/backend.h"

#include <cairo.h>

struct mrc_surface {
    cairo_t *cairo;
};

static inline void mrc_cairo_set_colour(cairo_t *cairo, mrc_colour colour)
{
    cairo_set_source_rgba(cairo, colour.red, colour.green, colour.blue, colour.alpha);
}

#endif
