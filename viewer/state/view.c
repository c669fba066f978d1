/* The event, the point and the camera. */
#include "state/view.h"

#include <stdlib.h>

static const double degree = M_PI / 180;

/* The layout needs this much page. A larger window shows the same, larger. */
static const mrc_xy least_page = {1200, 800};

view *view_new(mrc_selection selection)
{
    view *state = calloc(1, sizeof *state);
    if (state != NULL) {
        state->selection = selection;
        state->phi = 120 * degree;
        state->enlarged = PART_NONE;
        state->size = least_page;
        state->pointer = (mrc_xy){-1, -1};
        view_set_viewpoint(state, 0);
    }
    return state;
}

double view_resize(view *state, double width, double height)
{
    const double scale = fmin(width / least_page.x, height / least_page.y);
    state->size = (mrc_xy){width / scale, height / scale};
    return scale;
}

void view_rebuild_scene(view *state)
{
    const stored_event *stored = sample_at(state->events, state->index);
    state->scene = mrc_scene_of(stored->event, state->prior);
    state->scene.recoil = widened(stored->recoil);
    if (stored->verdict != MRC_SELECTED) {
        state->scene.why_not_selected = mrc_verdict_message(stored->verdict);
    }
    if (state->shows_truth) {
        mrc_scene_show_truth(&state->scene, &stored->truth);
    }
    state->scene_version++;
    view_set_point(state, state->phi, state->r);
}

void view_go_to(view *state, size_t index)
{
    // I keeps its place relative to the rim.
    const double old_radius = state->scene.steps.disc.oa;
    const double share =
        old_radius > 1e-6 * state->scene.steps.disc.half_energy ? state->r / old_radius : 0.75;
    state->index = index;
    state->seeks_event = false;
    view_rebuild_scene(state);
    view_set_point(state, state->phi, share * state->scene.steps.disc.oa);
}

void view_set_point(view *state, double phi, double r)
{
    state->phi = phi >= 0 && phi <= 2 * M_PI ? phi : phi - 2 * M_PI * floor(phi / (2 * M_PI));
    state->scene.point = mrc_scene_point(&state->scene, state->phi, r);
    state->r = state->scene.point.status == MRC_OK ? state->scene.point.r : state->r;
}

void view_set_prior(view *state, double prior)
{
    if (prior == state->prior) {
        return;
    }
    state->prior = prior;
    view_set_variable(state, state->tally.which);
    view_rebuild_scene(state);
}

void view_set_variable(view *state, variable which)
{
    tally_start(&state->tally, which, state->prior);
}

void view_set_viewpoint(view *state, int viewpoint)
{
    const mrc_camera cameras[viewpoint_count] = {mrc_camera_oblique(), mrc_camera_at(0, 0),
                                                 mrc_camera_at(90, 90), mrc_camera_at(90, 0)};
    state->viewpoint = viewpoint;
    state->camera = cameras[viewpoint];
}

void view_say(view *state, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(state->message.message, sizeof state->message.message, format, arguments);
    va_end(arguments);
    state->overlay = OVERLAY_MESSAGE;
}

void view_start_sweep(view *state, sweep kind)
{
    state->sweep = kind;
    state->sweep_angle = acos(1 - 2 * mrc_clamp(state->r / state->scene.steps.disc.oa, 0, 1));
}
