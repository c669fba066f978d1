/* The things that momentum space is furnished with. */
#ifndef MRC_DRAW_SOLIDS_H
#define MRC_DRAW_SOLIDS_H

#include "draw/event/camera.h"

/* The plane of the visible triangle, ruled. Returns the GeV between its lines. */
double mrc_draw_floor(mrc_canvas *canvas, const mrc_projection *projection);

/* As glass, with circles that are stronger on the near side. */
void mrc_draw_sphere(mrc_canvas *canvas, const mrc_projection *projection, mrc_sphere sphere,
                     mrc_colour colour);

/* A dotted line from the point straight to the floor. */
void mrc_draw_plumb_line(mrc_canvas *canvas, const mrc_projection *projection, mrc_vec3 point,
                         mrc_colour colour);

void mrc_path_polygon(mrc_canvas *canvas, const mrc_projection *projection, const mrc_vec3 *corners,
                      size_t count);

/* A circle at right angles to p_miss. */
void mrc_path_ring(mrc_canvas *canvas, const mrc_projection *projection, mrc_vec3 centre,
                   double radius);

typedef struct mrc_arrow {
    mrc_vec3 from, to;
    const char *name;
    mrc_colour colour;
} mrc_arrow;

void mrc_draw_vector(mrc_canvas *canvas, const mrc_projection *projection, mrc_arrow arrow);

/* Its name, at this share of its length, on the side that faces away from `inside`. */
void mrc_label_vector(mrc_canvas *canvas, const mrc_projection *projection, mrc_arrow arrow,
                      double share, mrc_vec3 inside);

#endif
