/* The event in the lab, whose momenta can be dragged. */
#include "draw/event/collision.h"
#include "draw/event/lab_view.h"
#include "draw/plots/ticks.h"
#include "panels/panel.h"
#include "state/editing.h"

static void paint(mrc_canvas *canvas, mrc_box box, const view *state, panel_layer layer)
{
    (layer == MARKS ? mrc_draw_collision_marks : mrc_draw_collision)(
        canvas, box, &state->scene, state->cameras[PART_COLLISION]);
}

static void add_buttons(widget_row *heading)
{
    if (is_turned_or_zoomed(heading->state->cameras[PART_COLLISION])) {
        panel_button(heading, 54, 0, "Reset", "Take the turning and the zoom back.");
    }
}

static void reset_camera(view *state, int argument)
{
    (void)argument;
    state->cameras[PART_COLLISION] = mrc_camera_beside_beams();
}

static drag_kind grab(view *state, mrc_box picture, mrc_xy at)
{
    const mrc_scene *scene = &state->scene;
    const mrc_lab_view seen = mrc_lab_view_in(picture, scene, state->cameras[PART_COLLISION]);
    const mrc_vec4 arrows[] = {scene->event.visible_a, scene->event.visible_b, scene->recoil,
                               scene->point.lab.invisible_a};
    const bool exists[] = {true, true, scene->recoil.e > 0, scene->point.status == MRC_OK};
    double nearest = scene->why_not_selected == NULL ? grabbing_distance : 0;
    drag_kind kind = DRAG_ORBIT;
    for (int i = 0; i <= object_count; i++) {
        const double distance = mrc_xy_distance(at, mrc_lab_view_tip(&seen, arrows[i]));
        if (exists[i] && distance < nearest) {
            nearest = distance;
            kind = i < object_count ? DRAG_OBJECT : DRAG_I;
            state->held.which = i;
            state->held.momentum = mrc_vec4_momentum(arrows[i]);
        }
    }
    return kind;
}

/* The tip of I_a is linear in the place on the disc, so three points tell the whole map. */
static void drag_invisible(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_scene *scene = &state->scene;
    const mrc_lab_view seen = mrc_lab_view_in(picture, scene, state->cameras[PART_COLLISION]);
    const double radius = scene->steps.disc.oa;
    const mrc_xy o = mrc_lab_view_tip(&seen, mrc_scene_point(scene, 0, 0).lab.invisible_a);
    mrc_xy u = mrc_lab_view_tip(&seen, mrc_scene_point(scene, 0, radius).lab.invisible_a);
    mrc_xy v = mrc_lab_view_tip(&seen, mrc_scene_point(scene, M_PI_2, radius).lab.invisible_a);
    u = (mrc_xy){u.x - o.x, u.y - o.y};
    v = (mrc_xy){v.x - o.x, v.y - o.y};
    const double area = u.x * v.y - u.y * v.x;
    if (fabs(area) > 0.02 * (u.x * u.x + u.y * u.y + v.x * v.x + v.y * v.y)) {
        const double x = ((to.x - o.x) * v.y - (to.y - o.y) * v.x) / area;
        const double y = (u.x * (to.y - o.y) - u.y * (to.x - o.x)) / area;
        view_set_point(state, atan2(y, x), radius * hypot(x, y));
    } else {
        state->remark = mrc_phrase_of(
            "From here the disc is seen edge on. Turn the picture, or drag I on the disc.");
    }
}

/* It moves in the plane of the screen, from one round momentum to the next. */
static void drag_object(view *state, mrc_box picture, mrc_xy to)
{
    drag_state *held = &state->held;
    const mrc_lab_view seen =
        mrc_lab_view_in(picture, &state->scene, state->cameras[PART_COLLISION]);
    const mrc_projection *projection = &seen.projection;
    const mrc_box room = mrc_box_inset(seen.area, 8, 8);
    to = (mrc_xy){mrc_clamp(to.x, room.x, mrc_box_right(room)),
                  mrc_clamp(to.y, room.y, mrc_box_bottom(room))};
    if (!held->has_moved && mrc_xy_distance(held->from, to) < 3) {
        return;
    }
    const mrc_vec3 shift = mrc_vec3_add(mrc_vec3_scale(to.x - held->from.x, projection->right),
                                        mrc_vec3_scale(held->from.y - to.y, projection->up));
    const mrc_vec3 p =
        mrc_vec3_add(held->momentum, mrc_vec3_scale(1 / projection->units_per_gev, shift));
    draft own = view_draft_to_change(state);
    const double step = mrc_round_up(own.total.e / 4000);
    draft_set_momentum(
        &own, (object)held->which,
        (mrc_vec3){mrc_round_to(p.x, step), mrc_round_to(p.y, step), mrc_round_to(p.z, step)});
    if (!held->has_moved) {
        state->dragging.lab_scale = projection->units_per_gev;
        state->dragging.least_radius = fmax(0, state->scene.widest.disc.oa);
    }
    (held->has_moved && view_draft(state)->is_own ? view_replace_draft : view_take_draft)(state,
                                                                                          own);
    held->has_moved = true;
}

static void drag(view *state, mrc_box picture, mrc_xy to)
{
    (state->held.kind == DRAG_OBJECT ? drag_object : drag_invisible)(state, picture, to);
}

const panel_type collision_panel = {
    .title = "The collision",
    .hint = "Drag a ring to change what was seen, or the green point to change what was not. Drag "
            "elsewhere to turn the picture.",
    .relative_width = 1.4,
    .export_size = {640, 420},
    .paint = paint,
    .follows = {[BACKDROP] = FOLLOWS_EVENT, [MARKS] = FOLLOWS_I},
    .turn_flag = "turn-collision",
    .add_buttons = add_buttons,
    .act = reset_camera,
    .grab = grab,
    .drag = drag,
};
