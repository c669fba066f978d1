/* The triangles, the spheres and the disc in momentum space. */
#include "draw/event/space.h"
#include "panels/panel.h"

static void paint(mrc_canvas *canvas, mrc_box box, const view *state, panel_layer layer)
{
    (layer == MARKS ? mrc_draw_space_marks : mrc_draw_space)(
        canvas, box, &state->scene, state->cameras[PART_SPACE], view_stage(state));
}

static void add_buttons(widget_row *heading)
{
    static const char *const names[viewpoint_count] = {"Oblique", "Face on", "Above", "Side"};
    const view *state = heading->state;
    if (heading->places->titles[PART_SPACE].width <= 460) {
        row_button(heading, 48, DO_VIEWPOINT, -1, "Turn", "Look from the next set direction (V).");
        return;
    }
    for (int i = viewpoint_count - 1; i >= 0; i--) {
        row_button(heading, i == viewpoint_count - 1 ? 48 : 66, DO_VIEWPOINT, i, names[i],
                   "Look from a set direction (V).")
            ->is_on = state->viewpoint == i && !is_turned(state->cameras[PART_SPACE]);
    }
}

static mrc_projection projection_in(mrc_box picture, const view *state)
{
    return mrc_space_projection(picture, &state->scene, state->cameras[PART_SPACE],
                                view_stage(state));
}

static drag_kind grab(view *state, mrc_box picture, mrc_xy at)
{
    const mrc_projection seen = projection_in(picture, state);
    const double distance = mrc_xy_distance(at, mrc_project(&seen, state->scene.point.i));
    const bool shows_i = mrc_space_shows_i(&state->scene, view_stage(state));
    return shows_i && distance < grabbing_distance ? DRAG_I : DRAG_ORBIT;
}

/* Finds the point of the blue plane under the pointer, unless the plane is seen edge on. */
static void drag(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_disc *disc = &state->scene.steps.disc;
    const mrc_projection seen = projection_in(picture, state);
    const mrc_xy o = mrc_project(&seen, disc->o);
    const mrc_vec3 on_screen =
        mrc_vec3_add(mrc_vec3_scale(to.x - o.x, seen.right), mrc_vec3_scale(o.y - to.y, seen.up));
    const double facing = mrc_vec3_dot(seen.eye, seen.along);
    if (fabs(facing) > 0.05) {
        const mrc_vec3 from_o = mrc_vec3_sub(
            on_screen, mrc_vec3_scale(mrc_vec3_dot(on_screen, seen.along) / facing, seen.eye));
        view_set_point(
            state,
            atan2(mrc_vec3_dot(from_o, disc->sideways), mrc_vec3_dot(from_o, disc->towards_b)),
            mrc_vec3_length(from_o) / seen.units_per_gev);
    }
}

const panel_type space_panel = {
    .title = "Momentum space",
    .hint =
        "Drag to orbit, or drag I itself; the wheel zooms. The visible triangle lies on the grid.",
    .relative_width = 1.4,
    .export_size = {640, 480},
    .paint = paint,
    .follows = {[BACKDROP] = FOLLOWS_DISC | FOLLOWS_STAGE, [MARKS] = FOLLOWS_I},
    .flags = "view",
    .turn_flag = "turn",
    .add_buttons = add_buttons,
    .grab = grab,
    .drag = drag,
};
