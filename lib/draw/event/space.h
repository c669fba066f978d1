/* The construction in momentum space, as in the paper's Fig. 2. */
#ifndef MRC_DRAW_SPACE_H
#define MRC_DRAW_SPACE_H

#include "draw/event/solids.h"

/* All that stays put while I moves. */
void mrc_draw_space(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene, mrc_camera camera,
                    double stage);

/* The invisible triangle, and every label, over that. */
void mrc_draw_space_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene,
                          mrc_camera camera, double stage);

/* The projection that both use. */
mrc_projection mrc_space_projection(mrc_box box, const mrc_scene *scene, mrc_camera camera,
                                    double stage);

/* Whether the invisible triangle and I are shown. */
bool mrc_space_shows_i(const mrc_scene *scene, double stage);

/* The three sides of the visible triangle; p_miss is last. */
void mrc_visible_triangle(const mrc_scene *scene, const mrc_theme *theme, mrc_arrow *sides);

#endif
