/* One event as the pictures show it: nothing but results of the library's steps. */
#ifndef MRC_DRAW_SCENE_H
#define MRC_DRAW_SCENE_H

#include "draw/base/canvas.h"

#include <mrc/mrc.h>

typedef struct mrc_scene {
    mrc_event event;
    mrc_construction steps;
    /* Without the prior. It sets every scale, so that the prior is seen to shrink the disc. */
    mrc_construction widest;
    mrc_point point; /* I. Its status is not MRC_OK if there is none to show. */
    mrc_vec3 true_i; /* In the PP frame; NaN if there is none to show. */
} mrc_scene;

/* With no I and no true I yet. */
mrc_scene mrc_scene_of(mrc_event event, double m_invisible);

/* The point of the scene's disc at φ and r, with r brought inside the rim. */
mrc_point mrc_scene_point(const mrc_scene *scene, double phi, double r);

/* The decimals that suit this event's masses. */
int mrc_scene_decimals(const mrc_scene *scene);

/* If the event has no disc, says why in `box` and returns true. */
bool mrc_draw_if_no_disc(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene);

/* The same mark for I in every picture. */
void mrc_draw_vertex(mrc_canvas *canvas, mrc_xy at, double radius);

#endif
