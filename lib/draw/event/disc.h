/* The disc face on, coloured by m_RC. */
#ifndef MRC_DRAW_DISC_H
#define MRC_DRAW_DISC_H

#include "draw/event/scene.h"

/* All that stays put while I moves: colours, circles, O, A, B and C. */
void mrc_draw_disc(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene);

/* I with its two circles, and the true I, over that. */
void mrc_draw_disc_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene);

#endif
