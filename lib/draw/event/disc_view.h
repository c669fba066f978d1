/* Where the face-on disc lies on the page. B is to the right of O, and φ runs anticlockwise. */
#ifndef MRC_DRAW_DISC_VIEW_H
#define MRC_DRAW_DISC_VIEW_H

#include "draw/event/scene.h"

typedef struct mrc_disc_view {
    mrc_box area;   /* For the disc and its labels. */
    mrc_box legend; /* Under it. */
    mrc_box bar;    /* The colour bar with its labels. */
    mrc_xy o, c;
    double units_per_gev;
    bool is_small;      /* It goes without its legend and the circles of equal m_LSP. */
    bool c_is_moved_in; /* So far off that the disc would be a speck; the line to it is broken. */
} mrc_disc_view;

mrc_disc_view mrc_disc_view_in(mrc_box box, const mrc_scene *scene);

mrc_xy mrc_disc_view_to_page(const mrc_disc_view *view, double phi, double r);

/* Adds the arc of the circle about C that lies on the disc to the present path. With `close` the
 * rim completes it, around the part that is nearer to C. */
void mrc_path_about_c(mrc_canvas *canvas, const mrc_disc_view *view, const mrc_disc *disc,
                      double radius, bool close);

#endif
