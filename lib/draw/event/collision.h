/* The measured momenta of an event, all from one point: before the boost, or after it. */
#ifndef MRC_DRAW_COLLISION_H
#define MRC_DRAW_COLLISION_H

#include "draw/event/camera.h"

void mrc_draw_collision(mrc_canvas *canvas, const mrc_projection *projection,
                        const mrc_scene *scene, bool is_boosted);

#endif
