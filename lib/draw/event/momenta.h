/* The measured momenta of an event, all from one point: in the lab, through the boost, and as they
 * slide head to tail into the triangle. */
#ifndef MRC_DRAW_MOMENTA_H
#define MRC_DRAW_MOMENTA_H

#include "draw/event/camera.h"

/* For a stage short of the triangles. */
void mrc_draw_momenta(mrc_canvas *canvas, const mrc_projection *projection, const mrc_scene *scene,
                      double stage);

#endif
