/* An image to draw on: cairo's, or in a browser a canvas element. */
#ifndef MRC_DRAW_SURFACE_H
#define MRC_DRAW_SURFACE_H

#include "draw/base/shape.h"

typedef struct mrc_surface mrc_surface;

/* Of this many pixels, with `scale` of them to a unit of the page. NULL if it cannot be made. */
mrc_surface *mrc_surface_new(int width, int height, double scale);
void mrc_surface_free(mrc_surface *surface);

/* Pixel for pixel, within the clip of `to`. */
void mrc_surface_copy(mrc_surface *to, const mrc_surface *from);

/* Trades smooth edges for speed, where the back end can. */
void mrc_surface_hurry(mrc_surface *surface, bool is_hurried);

/* The rest is cairo's alone. */

/* False once a drawing call has failed. */
bool mrc_surface_is_sound(const mrc_surface *surface);

/* A pixel is 0x00RRGGBB, and a row takes `stride` bytes. */
typedef struct mrc_pixels {
    const unsigned char *bytes;
    int stride;
} mrc_pixels;

mrc_pixels mrc_surface_pixels(const mrc_surface *surface);

#endif
