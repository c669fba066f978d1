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
        state->chosen = choice_of(selection);
        state->phi = 120 * degree;
        state->enlarged = PART_NONE;
        state->pointer = (mrc_xy){-1, -1};
        state->cameras[PART_COLLISION] = mrc_camera_beside_beams();
        state->tally.shown[1].which = VARIABLE_M_LSP_MAX;
        state->thrown_masses[0] = 90;
        state->thrown_masses[1] = 30;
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
    state->pixels = (mrc_xy){width, height};
    state->density = density;
    state->scale = scale_for(state->pixels, least_desk);
    state->is_compact =
        state->is_presenting || state->is_bare || state->scale < least_readable * density;
    if (state->is_presenting) {
        state->scale = scale_for(state->pixels, least_hall);
    } else if (state->is_compact) {
        state->scale = fmin(scale_for(state->pixels, least_phone),
                            fmax(state->scale, density > 0 ? density : 1));
    }
    state->size = (mrc_xy){width / state->scale, height / state->scale};
    view_restage(state);
    return state->scale;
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
        return mrc_phrase_of(state->challenge != CHALLENGE_NONE ? "a challenge" : "your own event");
    }
    return state->at.layer > 0
               ? mrc_phrase_of("%.200s, event %zu", layer->title, state->at.index + 1)
               : mrc_phrase_of("event %zu of %zu", state->at.index + 1, layer->count);
}

unsigned view_panels(const view *state)
{
    if (state->enlarged != PART_NONE) {
        return PANEL(state->enlarged);
    }
    if (state->step > 0 && state->is_compact) {
        return PANEL(state->step < MRC_STAGE_MASSES ? PART_SPACE : PART_DISC);
    }
    if (state->step > 0) {
        return PANEL(PART_SPACE) | (state->step < MRC_STAGE_DISC ? 0 : PANEL(PART_DISC));
    }
    if (!state->is_compact) {
        return state->panels;
    }
    return state->sidebar_is_open ? chief_of(state, state->pair) : state->pair;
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
    const bool is_asked = !state->is_solved && (state->challenge == CHALLENGE_LIGHTEST ||
                                                state->challenge == CHALLENGE_W_PAIR);
    const bool waits_for_hall =
        state->is_presenting && !state->is_revealed && state->challenge == CHALLENGE_NONE;
    state->scene.staging = (mrc_staging){
        .hides_answers = is_asked || waits_for_hall,
        .hides_rim_points = is_asked && state->challenge == CHALLENGE_LIGHTEST,
        // Where the truth is not known, finding the tip may be somebody's homework.
        .hides_tip = state->events == NULL || !state->events->has_truth,
        .zooms_to_tip = !state->pile_is_whole,
        .has_no_small_print = state->is_presenting,
        .is_hurried = state->is_hurried,
        .least_radius = state->held_radius,
        .lab_units_per_gev = state->held_lab_scale,
    };
    if (state->events != NULL) {
        const bool is_shown = state->shows_truth && !view_hides_answers(state);
        const mrc_true_event truth = is_shown ? view_event(state).truth : mrc_true_event_unknown();
        mrc_scene_show_truth(&state->scene, &truth);
    }
    if (state->tally.is_paired != (panel_axes(view_plot(state)) == 2)) {
        state->tally.is_paired = !state->tally.is_paired;
        tally_outdate(&state->tally);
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
        history_add(&state->drafts, (draft){.is_own = false});
    }
    state->at = at;
    state->seeks_event = false;
    state->challenge = CHALLENGE_NONE;
    state->is_revealed = false;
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
        state->tally.shown[axis] = quantity_of(state->tally.shown[axis].which, prior);
    }
    tally_outdate(&state->tally);
    make_scene(state);
    view_set_point(state, state->phi, state->r);
}

void view_set_variable(view *state, size_t axis, variable which)
{
    state->tally.shown[axis] = quantity_of(which, state->prior);
    tally_restart(&state->tally);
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
    const bool moves_on = state->step > 0 && step > 0;
    state->step_lag = moves_on ? mrc_clamp(step - view_stage(state), -1, 1) : 0;
    if (state->step == 0 && step > 0) {
        state->is_revealed = false;
        frame_point(state);
    }
    state->step = step;
    state->enlarged = PART_NONE;
    view_restage(state);
}

void view_say(view *state, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(state->message.message, sizeof state->message.message, format, arguments);
    va_end(arguments);
    state->overlay = OVERLAY_MESSAGE;
    state->typing.focus = FIELD_NONE;
}

void view_start_sweep(view *state, sweep kind)
{
    state->sweep = kind;
    state->sweep_angle = acos(1 - 2 * mrc_clamp(state->r / state->scene.steps.disc.oa, 0, 1));
}
