/* What happened: the beams, a detector and the momenta in the lab, beside the decay tree. */
#ifndef MRC_DRAW_COLLISION_H
#define MRC_DRAW_COLLISION_H

#include "draw/event/lab_view.h"

/* All that was measured. */
void mrc_draw_collision(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene, mrc_camera camera);

/* The invisibles and the parents that the present I stands for, over that. */
void mrc_draw_collision_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene,
                              mrc_camera camera);

#endif
