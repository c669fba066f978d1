#include "paint/pictures.h"

#include "draw/event/collision.h"
#include "draw/event/curves.h"
#include "draw/event/disc.h"
#include "draw/event/region.h"
#include "draw/event/space.h"
#include "paint/counts.h"

void paint_picture(mrc_canvas *canvas, mrc_box box, const view *state, part panel)
{
    const mrc_scene *scene = &state->scene;
    if (panel == PART_COLLISION) {
        mrc_draw_collision(canvas, box, scene, state->lab_camera);
    } else if (panel == PART_SPACE) {
        mrc_draw_space(canvas, box, scene, state->camera, view_stage(state));
    } else if (panel == PART_DISC) {
        mrc_draw_disc(canvas, box, scene);
    } else if (panel == PART_CURVES) {
        mrc_draw_curves(canvas, box, scene);
    } else if (panel == PART_REGION) {
        mrc_draw_region(canvas, box, scene, view_pile(state));
    } else {
        paint_counts(canvas, box, state, panel);
    }
}

void paint_picture_marks(mrc_canvas *canvas, mrc_box box, const view *state, part panel)
{
    const mrc_scene *scene = &state->scene;
    if (panel == PART_COLLISION) {
        mrc_draw_collision_marks(canvas, box, scene, state->lab_camera);
    } else if (panel == PART_SPACE) {
        mrc_draw_space_marks(canvas, box, scene, state->camera, view_stage(state));
    } else if (panel == PART_DISC) {
        mrc_draw_disc_marks(canvas, box, scene);
    } else if (panel == PART_CURVES) {
        mrc_draw_curves_marks(canvas, box, scene);
    } else if (panel == PART_REGION) {
        mrc_draw_region_marks(canvas, box, scene, view_pile(state));
    } else {
        paint_counts_marks(canvas, box, state, panel);
    }
}
