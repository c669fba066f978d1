/* The pairs of masses that one event allows, or that many do. */
#ifndef MRC_DRAW_REGION_H
#define MRC_DRAW_REGION_H

#include "analysis/pile_up.h"
#include "draw/event/scene.h"
#include "draw/plots/axes.h"

/* In all three, `pile` may be NULL. */
mrc_axes mrc_region_axes_in(mrc_box box, const mrc_scene *scene, const mrc_pile_up *pile);

void mrc_draw_region(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene,
                     const mrc_pile_up *pile);

/* The present point and the true one, over that. */
void mrc_draw_region_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene,
                           const mrc_pile_up *pile);

#endif
