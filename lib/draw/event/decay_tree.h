/* Who decays to what, as in the paper's Fig. 1. */
#ifndef MRC_DRAW_DECAY_TREE_H
#define MRC_DRAW_DECAY_TREE_H

#include "draw/event/scene.h"

void mrc_draw_decay_tree(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene);

/* The masses that the present I gives, beside the parents and the invisibles. */
void mrc_draw_decay_tree_masses(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene);

#endif
