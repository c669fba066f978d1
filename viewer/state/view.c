/* The event, the point and the camera. */
#include "state/view.h"

#include "data/presets.h"
#include "draw/event/lab_view.h"

#include <stdlib.h>

static const double degree = M_PI / 180;

/* Each layout needs this much page. A larger window shows the same, larger. A hall's smallest type
 * is a twenty-fifth of its height. */
static const mrc_xy least_desk = {1200, 800};
static const mrc_xy least_hall = {430, 324};
static const mrc_xy least_phone = {350, 324};

view *view_new(mrc_selection selection)
{
    view *state = calloc(1, sizeof *state);
    if (state != NULL) {
        state->flags.chosen = choice_of(selection);
        state->phi = 120 * degree;
        state->panels.enlarged = PART_NONE;
        state->pointer = (mrc_xy){-1, -1};
        state->cameras[PART_COLLISION] = mrc_camera_beside_beams();
        state->counts.shown[1].which = VARIABLE_M_LSP_MAX;
        state->edits.thrown_masses[0] = 90;
        state->edits.thrown_masses[1] = 30;
        view_resize(state, least_desk.x, least_desk.y);
        view_set_viewpoint(state, 0);
    }
    return state;
}

static double scale_for(mrc_xy pixels, mrc_xy page)
{
    return fmin(pixels.x / page.x, pixels.y / page.y);
}

double view_resize_dense(view *state, double width, double height, double density)
{
    const double least_readable = 0.68;
    state->page.pixels = (mrc_xy){width, height};
    state->page.density = density;
    state->page.scale = scale_for(state->page.pixels, least_desk);
    state->page.is_compact = state->page.is_presenting || state->page.is_bare ||
                             state->page.scale < least_readable * density;
    if (state->page.is_presenting) {
        state->page.scale = scale_for(state->page.pixels, least_hall);
    } else if (state->page.is_compact) {
        state->page.scale = fmin(scale_for(state->page.pixels, least_phone),
                                 fmax(state->page.scale, density > 0 ? density : 1));
    }
    state->page.size = (mrc_xy){width / state->page.scale, height / state->page.scale};
    view_restage(state);
    return state->page.scale;
}

double view_resize(view *state, double width, double height)
{
    return view_resize_dense(state, width, height, 0);
}

stored_event view_event(const view *state)
{
    return view_draft(state)->is_own ? draft_event(view_draft(state))
                                     : *sample_at(view_layer(state), state->at.index);
}

const char *view_title(const view *state)
{
    const sample *events = state->events;
    const bool is_replaced =
        view_draft(state)->is_own && events->path == NULL && preset_is_typed(events->preset);
    return is_replaced ? "One event" : events->title;
}

mrc_phrase view_event_name(const view *state)
{
    const sample *layer = view_layer(state);
    if (view_draft(state)->is_own) {
        return mrc_phrase_of(state->task.challenge != CHALLENGE_NONE ? "a challenge"
                                                                     : "your own event");
    }
    return state->at.layer > 0
               ? mrc_phrase_of("%.200s, event %zu", layer->title, state->at.index + 1)
               : mrc_phrase_of("event %zu of %zu", state->at.index + 1, layer->count);
}

unsigned view_panels(const view *state)
{
    if (state->panels.enlarged != PART_NONE) {
        return PANEL(state->panels.enlarged);
    }
    if (state->motion.step > 0 && state->page.is_compact) {
        return PANEL(state->motion.step < MRC_STAGE_MASSES ? PART_SPACE : PART_DISC);
    }
    if (state->motion.step > 0) {
        return PANEL(PART_SPACE) | (state->motion.step < MRC_STAGE_DISC ? 0 : PANEL(PART_DISC));
    }
    if (!state->page.is_compact) {
        return state->panels.on_desk;
    }
    return state->sidebar.is_open ? main_panel_of(state, state->panels.pair) : state->panels.pair;
}

part view_plot(const view *state)
{
    part found = PART_HISTOGRAM;
    size_t most = 0;
    for (part each = 0; each < panel_count; each++) {
        if (panel_axes(each) > most && view_shows(state, each)) {
            found = each;
            most = panel_axes(each);
        }
    }
    return found;
}

void view_restage(view *state)
{
    const bool is_asked = !state->task.is_solved && (state->task.challenge == CHALLENGE_LIGHTEST ||
                                                     state->task.challenge == CHALLENGE_W_PAIR);
    const bool waits_for_hall = state->page.is_presenting && !state->page.is_revealed &&
                                state->task.challenge == CHALLENGE_NONE;
    state->scene.staging = (mrc_staging){
        .hides_answers = is_asked || waits_for_hall,
        .hides_rim_points = is_asked && state->task.challenge == CHALLENGE_LIGHTEST,
        // Where the truth is not known, finding the tip may be somebody's homework.
        .hides_tip = state->events == NULL || !state->events->has_truth,
        .zooms_to_tip = !state->pile.is_whole,
        .has_no_small_print = state->page.is_presenting,
        .is_hurried = state->dragging.is_hurried,
        .least_radius = state->dragging.least_radius,
        .lab_units_per_gev = state->dragging.lab_scale,
    };
    if (state->events != NULL) {
        const bool is_shown = state->shows_truth && !view_hides_answers(state);
        const mrc_true_event truth = is_shown ? view_event(state).truth : mrc_true_event_unknown();
        mrc_scene_show_truth(&state->scene, &truth);
    }
    if (state->counts.is_paired != (panel_axes(view_plot(state)) == 2)) {
        state->counts.is_paired = !state->counts.is_paired;
        counts_outdate(&state->counts);
    }
}

static void make_scene(view *state)
{
    const stored_event stored = view_event(state);
    state->scene = mrc_scene_of(stored.event, state->prior);
    // A photon too soft to have an arrow would only put a ring on the vertex.
    const double softest =
        1e-4 * (stored.event.visible_a.e + stored.event.visible_b.e + stored.event.missing.e);
    state->scene.recoil = stored.recoil.e > softest ? stored.recoil : (mrc_vec4){0};
    if (stored.verdict != MRC_SELECTED) {
        state->scene.why_not_selected = mrc_verdict_message(stored.verdict);
    }
    view_restage(state);
}

static void frame_point(view *state)
{
    state->cameras[PART_SPACE].framed_phi = state->phi;
    state->cameras[PART_SPACE].framed_r = state->r;
}

void view_rebuild_scene(view *state)
{
    const double old_radius = state->scene.steps.disc.oa;
    const bool had_disc = old_radius > 1e-6 * state->scene.steps.disc.half_energy;
    make_scene(state);
    state->event_version++;
    const double radius = state->scene.steps.disc.oa;
    view_set_point(state, state->phi, had_disc ? radius / old_radius * state->r : 0.75 * radius);
    frame_point(state);
}

void view_go_to(view *state, stack_place at)
{
    // The user's own event stays within the reach of Undo.
    if (view_draft(state)->is_own) {
        history_add(&state->edits.drafts, (draft){.is_own = false});
    }
    state->at = at;
    state->samples.seeks_event = false;
    state->task.challenge = CHALLENGE_NONE;
    state->page.is_revealed = false;
    view_rebuild_scene(state);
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
    for (size_t axis = 0; axis < 2; axis++) {
        state->counts.shown[axis] = quantity_of(state->counts.shown[axis].which, prior);
    }
    counts_outdate(&state->counts);
    make_scene(state);
    view_set_point(state, state->phi, state->r);
}

void view_set_variable(view *state, size_t axis, variable which)
{
    state->counts.shown[axis] = quantity_of(which, state->prior);
    counts_restart(&state->counts);
}

void view_set_viewpoint(view *state, int viewpoint)
{
    const mrc_camera cameras[viewpoint_count] = {mrc_camera_oblique(), mrc_camera_at(0, 0),
                                                 mrc_camera_at(90, 90), mrc_camera_at(90, 0)};
    state->viewpoint = viewpoint;
    state->cameras[PART_SPACE] = cameras[viewpoint];
    frame_point(state);
}

void view_set_step(view *state, int step)
{
    const bool moves_on = state->motion.step > 0 && step > 0;
    state->motion.step_lag = moves_on ? mrc_clamp(step - view_stage(state), -1, 1) : 0;
    if (state->motion.step == 0 && step > 0) {
        state->page.is_revealed = false;
        frame_point(state);
    }
    state->motion.step = step;
    state->panels.enlarged = PART_NONE;
    view_restage(state);
}

void view_say(view *state, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(state->overlay.message.message, sizeof state->overlay.message.message, format,
              arguments);
    va_end(arguments);
    state->overlay.kind = OVERLAY_MESSAGE;
    state->typing.focus = FIELD_NONE;
}

void view_start_sweep(view *state, sweep kind)
{
    state->motion.sweep = kind;
    state->motion.sweep_angle =
        acos(1 - 2 * mrc_clamp(state->r / state->scene.steps.disc.oa, 0, 1));
}
