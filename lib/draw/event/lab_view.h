/* Where the collision lies on the page: the lab frame, with z along the beams and y upwards. */
#ifndef MRC_DRAW_LAB_VIEW_H
#define MRC_DRAW_LAB_VIEW_H

#include "draw/event/camera.h"

typedef struct mrc_lab_view {
    mrc_box area; /* For the detector and the momenta. */
    mrc_box tree; /* For the decay tree; of no width if there is no room for it. */
    mrc_projection projection;
    /* The detector is a sketch that fills the area, so these are its lengths as momenta. */
    double radius, half_length;
} mrc_lab_view;

static inline mrc_camera mrc_camera_beside_beams(void)
{
    return mrc_camera_at(-50, 14);
}

mrc_lab_view mrc_lab_view_in(mrc_box box, const mrc_scene *scene, mrc_camera camera);

static inline mrc_xy mrc_lab_view_tip(const mrc_lab_view *seen, mrc_vec4 p)
{
    return mrc_project(&seen->projection, mrc_vec4_momentum(p));
}

#endif
