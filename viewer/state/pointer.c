#include "state/input.h"

#include "draw/event/curves.h"
#include "draw/event/disc_view.h"
#include "draw/event/region.h"
#include "draw/event/space.h"
#include "state/layout.h"
#include "support/array.h"

/* In units of the page. */
static const double snapping_distance = 7;
static const double grabbing_distance = 12;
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
    if (state->grip == GRIP_PHI_CURVE) {
        slider_move(state, SLIDER_PHI, mrc_axes_from_page(&axes.phi, to).x / 360);
    } else {
        view_set_point(state, state->phi, mrc_axes_from_page(&axes.r, to).x);
    }
}

static void drag_slider(view *state, const layout *places, mrc_xy to)
{
    for (size_t i = 0; i < places->widget_count; i++) {
        const widget *each = &places->widgets[i];
        if (each->action == DO_SLIDE && each->argument == state->gripped_slider) {
            const mrc_box track = slider_track(each);
            slider_move(state, (slider)each->argument, (to.x - track.x) / track.width);
        }
    }
}

static void orbit(view *state, mrc_xy from, mrc_xy to)
{
    mrc_camera *camera = &state->camera;
    camera->azimuth -= (to.x - from.x) / units_per_radian;
    camera->elevation =
        mrc_clamp(camera->elevation + (to.y - from.y) / units_per_radian, -M_PI_2, M_PI_2);
    state->viewpoint = mrc_xy_distance(from, to) > 0 ? -1 : state->viewpoint;
}

static part gripped_part(grip held)
{
    static const part parts[] = {[GRIP_NONE] = PART_SIDEBAR,     [GRIP_ORBIT] = PART_SPACE,
                                 [GRIP_I_IN_SPACE] = PART_SPACE, [GRIP_I_ON_DISC] = PART_DISC,
                                 [GRIP_PHI_CURVE] = PART_CURVES, [GRIP_R_CURVE] = PART_CURVES,
                                 [GRIP_MASSES] = PART_REGION,    [GRIP_SLIDER] = PART_SIDEBAR};
    return parts[held];
}

void view_move(view *state, mrc_xy to)
{
    const mrc_xy from = state->pointer;
    state->pointer = to;
    layout places;
    layout_of(state, &places);
    if (places.parts[gripped_part(state->grip)].width == 0) {
        // A key has taken the panel away in the middle of the drag.
        view_release(state);
    } else if (state->grip == GRIP_SLIDER) {
        drag_slider(state, &places, to);
    } else if (state->grip == GRIP_ORBIT) {
        orbit(state, from, to);
    } else if (state->scene.steps.disc.status != MRC_OK) {
        return;
    } else if (state->grip == GRIP_I_IN_SPACE) {
        drag_in_space(state, layout_picture(&places, PART_SPACE), to);
    } else if (state->grip == GRIP_I_ON_DISC) {
        drag_on_disc(state, layout_picture(&places, PART_DISC), to);
    } else if (state->grip == GRIP_MASSES) {
        drag_masses(state, layout_picture(&places, PART_REGION), to);
    } else if (state->grip != GRIP_NONE) {
        drag_on_curves(state, layout_picture(&places, PART_CURVES), to);
    }
}

static void pick_from_bin(view *state, mrc_box picture, mrc_xy at)
{
    const mrc_axes axes = histogram_axes_in(picture, state);
    const size_t bin = mrc_histogram_find(&state->tally.histogram, mrc_axes_from_page(&axes, at).x);
    const size_t index = tally_find(&state->tally, state->events, bin, state->index);
    if (index < state->events->count) {
        view_go_to(state, index);
    } else {
        state->remark = mrc_phrase_of("There is no event in that bin.");
    }
}

static grip grip_in(const view *state, part panel, mrc_box picture, mrc_xy at)
{
    const mrc_scene *scene = &state->scene;
    if (panel == PART_SPACE) {
        const mrc_projection seen =
            mrc_space_projection(picture, scene, state->camera, view_stage(state));
        const bool is_on_i =
            mrc_space_shows_i(scene, view_stage(state)) &&
            mrc_xy_distance(at, mrc_project(&seen, scene->point.i)) < grabbing_distance;
        return is_on_i ? GRIP_I_IN_SPACE : GRIP_ORBIT;
    }
    if (panel == PART_CURVES) {
        return at.x < mrc_curve_axes_in(picture, scene).r.area.x - 6 ? GRIP_PHI_CURVE
                                                                     : GRIP_R_CURVE;
    }
    return panel == PART_DISC ? GRIP_I_ON_DISC : GRIP_MASSES;
}

void view_press(view *state, mrc_xy at)
{
    state->pointer = at;
    layout places;
    layout_of(state, &places);
    const widget *pressed = layout_widget_at(&places, at);
    const part under = layout_part_at(&places, at);
    view_do(state, pressed != NULL ? pressed->action : DO_NOTHING,
            pressed != NULL ? pressed->argument : 0);

    const bool is_in_picture =
        under < panel_count && mrc_box_contains(layout_picture(&places, under), at);
    if (pressed != NULL && pressed->action == DO_SLIDE) {
        state->grip = GRIP_SLIDER;
        state->gripped_slider = pressed->argument;
    } else if (is_in_picture && under == PART_HISTOGRAM) {
        pick_from_bin(state, layout_picture(&places, under), at);
    } else if (is_in_picture) {
        state->grip = grip_in(state, under, layout_picture(&places, under), at);
    }
    const bool holds_i =
        state->grip == GRIP_SLIDER ? state->gripped_slider <= SLIDER_R : state->grip > GRIP_ORBIT;
    state->sweep = holds_i ? SWEEP_NONE : state->sweep;
    view_move(state, at);
}

void view_release(view *state)
{
    state->grip = GRIP_NONE;
}

void view_scroll(view *state, double notches)
{
    layout places;
    layout_of(state, &places);
    if (layout_part_at(&places, state->pointer) == PART_SPACE) {
        state->camera.zoom = mrc_clamp(state->camera.zoom * pow(1.15, notches), 0.5, 20);
    }
}
