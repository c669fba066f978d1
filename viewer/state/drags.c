#include "state/drags.h"

#include "draw/event/curves.h"
#include "draw/event/disc_view.h"
#include "draw/event/lab_view.h"
#include "draw/event/region.h"
#include "draw/event/space.h"
#include "draw/plots/ticks.h"
#include "state/actions.h"
#include "state/cutting.h"
#include "state/editing.h"
#include "state/plots.h"
#include "state/turning.h"
#include "support/array.h"

/* In units of the page. */
static const double snapping_distance = 7;
static const double grabbing_distance = 16;
static const double units_per_radian = 140;

static void drag_on_disc(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_disc *disc = &state->scene.steps.disc;
    const mrc_disc_view seen = mrc_disc_view_in(picture, &state->scene);
    double phi = mrc_xy_angle(seen.o, to);
    double r = fmin(mrc_xy_distance(seen.o, to) / seen.units_per_gev, disc->oa);

    // O, A, B and C attract I, so that a hand can reach the bounds exactly.
    const mrc_xy reached = mrc_disc_view_to_page(&seen, phi, r);
    const double named[][2] = {
        {state->phi, 0}, {M_PI, disc->oa}, {0, disc->oa}, {0, fmin(disc->oc, disc->oa)}};
    double nearest = snapping_distance;
    for (size_t i = 0; i < MRC_COUNT(named); i++) {
        const double distance =
            mrc_xy_distance(reached, mrc_disc_view_to_page(&seen, named[i][0], named[i][1]));
        if (distance < nearest) {
            nearest = distance;
            phi = named[i][0];
            r = named[i][1];
        }
    }
    view_set_point(state, phi, r);
}

/* Finds the point of the blue plane under the pointer, unless the plane is seen edge on. */
static void drag_in_space(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_disc *disc = &state->scene.steps.disc;
    const mrc_projection seen =
        mrc_space_projection(picture, &state->scene, state->camera, view_stage(state));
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

/* Goes to the solution for the masses under the pointer, or for the nearest that the event allows.
 */
static void drag_masses(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_construction *steps = &state->scene.steps;
    const mrc_axes axes = mrc_region_axes_in(picture, &state->scene, view_pile(state));
    const mrc_xy wanted = mrc_axes_from_page(&axes, to);
    const double m_invisible = mrc_clamp(wanted.x, state->prior, steps->disc.m_lsp_max);
    const mrc_mass_range range = mrc_region_slice(steps->disc, m_invisible);
    const mrc_solutions both = mrc_solutions_for_masses(
        steps->frame, steps->disc, mrc_clamp(wanted.y, range.m_parent_min, range.m_parent_max),
        m_invisible);
    if (both.status == MRC_OK) {
        const mrc_point *same_side = &both.point[state->phi > M_PI ? 1 : 0];
        view_set_point(state, same_side->phi, same_side->r);
    }
}

static void drag_on_curves(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_curve_axes axes = mrc_curve_axes_in(picture, &state->scene);
    if (state->held.kind == GRIP_PHI_CURVE) {
        slider_move(state, SLIDER_PHI, mrc_axes_from_page(&axes.phi, to).x / 360);
    } else {
        view_set_point(state, state->phi, mrc_axes_from_page(&axes.r, to).x);
    }
}

/* The tip of I_a is linear in the place on the disc, so three points tell the whole map. */
static void drag_in_collision(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_scene *scene = &state->scene;
    const mrc_lab_view seen = mrc_lab_view_in(picture, scene, state->lab_camera);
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
static void drag_piece(view *state, mrc_box picture, mrc_xy to)
{
    holding *held = &state->held;
    const mrc_lab_view seen = mrc_lab_view_in(picture, &state->scene, state->lab_camera);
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
        &own, (piece)held->which,
        (mrc_vec3){mrc_round_to(p.x, step), mrc_round_to(p.y, step), mrc_round_to(p.z, step)});
    if (!held->has_moved) {
        state->held_lab_scale = projection->units_per_gev;
        state->held_radius = fmax(0, state->scene.widest.disc.oa);
    }
    (held->has_moved && view_draft(state)->is_own ? view_replace_draft : view_take_draft)(state,
                                                                                          own);
    held->has_moved = true;
}

static void drag_edge(view *state, mrc_box picture, mrc_xy to)
{
    holding *held = &state->held;
    held->has_moved = held->has_moved || mrc_xy_distance(held->from, to) >= 2;
    if (held->has_moved) {
        const plot seen = plot_in(picture, state, held->panel);
        const mrc_xy values = mrc_axes_from_page(&seen.axes, to);
        state->tally.holds_ranges = true;
        view_move_edge(state, (size_t)held->which / 2, (size_t)held->which % 2,
                       held->which < 2 ? values.x : values.y);
    }
}

static void orbit(view *state, mrc_xy from, mrc_xy to)
{
    turn_further(
        state->held.panel == PART_SPACE ? &state->camera : &state->lab_camera,
        (turning){(from.x - to.x) / units_per_radian, (to.y - from.y) / units_per_radian, 1});
}

void view_drag(view *state, mrc_box picture, mrc_xy from, mrc_xy to)
{
    static void (*const move_i[PART_HISTOGRAM])(view *, mrc_box, mrc_xy) = {
        drag_in_collision, drag_in_space, drag_on_disc, drag_on_curves, drag_masses};
    if (state->held.kind == GRIP_ORBIT) {
        orbit(state, from, to);
    } else if (state->held.kind == GRIP_PIECE) {
        drag_piece(state, picture, to);
    } else if (state->held.kind == GRIP_EDGE) {
        drag_edge(state, picture, to);
    } else if (state->scene.steps.disc.status == MRC_OK) {
        move_i[state->held.panel](state, picture, to);
    }
}

static void grab_in_collision(view *state, mrc_box picture, mrc_xy at)
{
    const mrc_scene *scene = &state->scene;
    const mrc_lab_view seen = mrc_lab_view_in(picture, scene, state->lab_camera);
    const mrc_vec4 arrows[] = {scene->event.visible_a, scene->event.visible_b, scene->recoil,
                               scene->point.lab.invisible_a};
    const bool exists[] = {true, true, scene->recoil.e > 0, scene->point.status == MRC_OK};
    double nearest = scene->why_not_selected == NULL ? grabbing_distance : 0;
    state->held.kind = GRIP_ORBIT;
    for (int i = 0; i <= piece_count; i++) {
        const double distance = mrc_xy_distance(at, mrc_lab_view_tip(&seen, arrows[i]));
        if (exists[i] && distance < nearest) {
            nearest = distance;
            state->held.kind = i < piece_count ? GRIP_PIECE : GRIP_I;
            state->held.which = i;
            state->held.momentum = mrc_vec4_momentum(arrows[i]);
        }
    }
}

static void grab_in_plot(view *state, part panel, mrc_box picture, mrc_xy at)
{
    const plot seen = plot_in(picture, state, panel);
    state->held.which = plot_edge_at(&seen, at);
    state->held.kind = state->held.which >= 0 ? GRIP_EDGE : GRIP_NONE;
    if (state->held.which < 0 && mrc_box_contains(seen.axes.area, at)) {
        view_pick_event(state, mrc_axes_from_page(&seen.axes, at), panel == PART_SCATTER);
    }
}

void view_grab(view *state, part panel, mrc_box picture, mrc_xy at)
{
    const mrc_scene *scene = &state->scene;
    state->held = (holding){GRIP_I, panel, .from = at};
    if (panel == PART_COLLISION) {
        grab_in_collision(state, picture, at);
    } else if (panel == PART_SPACE) {
        const mrc_projection seen =
            mrc_space_projection(picture, scene, state->camera, view_stage(state));
        const bool is_on_i =
            mrc_space_shows_i(scene, view_stage(state)) &&
            mrc_xy_distance(at, mrc_project(&seen, scene->point.i)) < grabbing_distance;
        state->held.kind = is_on_i ? GRIP_I : GRIP_ORBIT;
    } else if (panel == PART_CURVES) {
        const bool is_left = at.x < mrc_curve_axes_in(picture, scene).r.area.x - 6;
        state->held.kind = is_left ? GRIP_PHI_CURVE : GRIP_R_CURVE;
    } else if (panel >= PART_HISTOGRAM) {
        grab_in_plot(state, panel, picture, at);
    }
}
