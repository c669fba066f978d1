#include "state/actions.h"

#include "draw/plots/ticks.h"
#include "state/samples.h"
#include "state/sums.h"

/* The pile's slider is logarithmic, after a stretch for "off". */
static const double pile_off = 0.06;

double slider_position(const view *state, slider which)
{
    const double positions[slider_count] = {
        state->phi / (2 * M_PI),
        state->r / state->scene.widest.disc.oa,
        state->prior / state->scene.widest.disc.m_lsp_max,
        state->pile_size > 0 ? pile_off + (1 - pile_off) * log(state->pile_size) /
                                              log(fmax(view_pile_limit(state), 2))
                             : 0,
    };
    return mrc_clamp(positions[which], 0, 1);
}

/* A prior stops at round numbers, so that 40 GeV can be had exactly, and at m_LSP^max. */
static void set_round_prior(view *state, double prior, double steps)
{
    const double limit = state->scene.widest.disc.m_lsp_max;
    if (mrc_scene_is_point(&state->scene)) {
        view_set_prior(state, 0);
        return;
    }
    const double step = mrc_round_up(limit / steps);
    view_set_prior(state, prior >= limit ? limit : mrc_clamp(step * round(prior / step), 0, limit));
}

void slider_move(view *state, slider which, double position)
{
    position = mrc_clamp(position, 0, 1);
    const mrc_disc *widest = &state->scene.widest.disc;
    if (which == SLIDER_PHI) {
        view_set_point(state, round(360 * position) / 360 * 2 * M_PI, state->r);
    } else if (which == SLIDER_R) {
        view_set_point(state, state->phi, position * widest->oa);
    } else if (which == SLIDER_PRIOR) {
        set_round_prior(state, position * widest->m_lsp_max, 200);
    } else {
        const double size = pow(view_pile_limit(state), (position - pile_off) / (1 - pile_off));
        state->pile_is_growing = false;
        view_set_pile_size(state, position < pile_off / 2 ? 0 : fmax(1, round(size)));
    }
}

static void move_to_selected(view *state, size_t from, int direction)
{
    const size_t index = sample_find_selected(state->events, from, direction);
    if (index < state->events->count) {
        view_go_to(state, index);
    } else {
        state->remark = mrc_phrase_of("There is no other selected event in that direction.");
    }
}

static void jump(view *state, int point)
{
    const mrc_disc *disc = &state->scene.steps.disc;
    state->sweep = SWEEP_NONE;
    if (point == 'O') {
        view_set_point(state, state->phi, 0);
    } else {
        view_set_point(state, point == 'A' ? M_PI : 0, point == 'C' ? disc->oc : disc->oa);
    }
    if (point == 'C' && disc->oc > disc->oa) {
        state->remark =
            mrc_phrase_of("C is outside the disc, so B is as near to it as I can come.");
    }
}

static void nudge(view *state, action what, int direction)
{
    const mrc_disc *widest = &state->scene.widest.disc;
    const double five_degrees = M_PI / 36;
    if (what == DO_NUDGE_PHI) {
        view_set_point(state, five_degrees * (round(state->phi / five_degrees) + direction),
                       state->r);
    } else if (what == DO_NUDGE_R) {
        view_set_point(state, state->phi, state->r + direction * widest->oa / 40);
    } else {
        const double steps = 40;
        set_round_prior(state, state->prior + direction * mrc_round_up(widest->m_lsp_max / steps),
                        steps);
    }
}

static void set_step(view *state, int step)
{
    state->step = step;
    state->enlarged = PART_NONE;
}

static void advance(view *state, int direction)
{
    if (state->step > 0) {
        set_step(state, (int)mrc_clamp(state->step + direction, 1, step_count));
    } else {
        move_to_selected(state, state->index + (size_t)direction, direction);
    }
}

static void toggle_pile(view *state)
{
    state->pile_is_growing = state->pile_size == 0;
    view_set_pile_size(state, state->pile_is_growing ? 1 : 0);
    if (state->pile_is_growing && (state->step > 0 || state->enlarged != PART_NONE)) {
        state->step = 0;
        state->enlarged = PART_REGION;
    }
}

static void toggle_truth(view *state)
{
    state->shows_truth = !state->shows_truth;
    view_rebuild_scene(state);
    if (state->shows_truth && !state->events->has_truth) {
        state->remark = mrc_phrase_of("This sample does not record the true I.");
    }
}

static void go_back(view *state, overlay was_open)
{
    if (was_open == OVERLAY_NONE && state->enlarged == PART_NONE) {
        state->wants_full_screen = state->wants_full_screen && state->step > 0;
        state->step = 0;
    }
    state->enlarged = was_open == OVERLAY_NONE ? PART_NONE : state->enlarged;
}

static int chosen_or_next(int argument, int present, int count)
{
    return argument >= 0 ? argument : (present + 1) % count;
}

void view_do(view *state, action what, int argument)
{
    static const char *const extensions[] = {"png", "svg", "pdf"};
    const overlay was_open = state->overlay;
    state->overlay = OVERLAY_NONE;
    state->remark = (mrc_phrase){""};
    switch (what) {
    case DO_EVENT:
        move_to_selected(state, state->index + (size_t)argument, argument);
        break;
    case DO_END_EVENT:
        move_to_selected(state, argument < 0 ? 0 : state->events->count - 1, -argument);
        break;
    case DO_ADVANCE:
        advance(state, argument);
        break;
    case DO_JUMP:
        jump(state, argument);
        break;
    case DO_NUDGE_PHI:
    case DO_NUDGE_R:
    case DO_NUDGE_PRIOR:
        nudge(state, what, argument);
        break;
    case DO_SWEEP:
        view_start_sweep(state, state->sweep == (sweep)argument ? SWEEP_NONE : (sweep)argument);
        break;
    case DO_STEP_MODE:
        set_step(state, state->step > 0 ? 0 : 1);
        break;
    case DO_STEP:
        set_step(state, argument);
        break;
    case DO_PILE_UP:
        toggle_pile(state);
        break;
    case DO_TRUTH:
        toggle_truth(state);
        break;
    case DO_THEME:
        state->is_dark = !state->is_dark;
        break;
    case DO_VIEWPOINT:
        view_set_viewpoint(state, chosen_or_next(argument, state->viewpoint, viewpoint_count));
        break;
    case DO_VARIABLE:
        view_set_variable(
            state, (variable)chosen_or_next(argument, (int)state->tally.which, variable_count));
        break;
    case DO_ENLARGE:
        state->enlarged = state->enlarged == PART_NONE ? (part)argument : PART_NONE;
        break;
    case DO_OVERLAY:
        state->overlay = was_open == (overlay)argument ? OVERLAY_NONE : (overlay)argument;
        state->typed_number = 0;
        break;
    case DO_PRESET:
        view_open_preset(state, (size_t)argument);
        break;
    case DO_FILE:
        view_return_to_file(state, (size_t)argument);
        break;
    case DO_EXPORT:
        state->export_extension = extensions[argument];
        break;
    case DO_BACK:
        go_back(state, was_open);
        break;
    case DO_FULL_SCREEN:
        state->wants_full_screen = !state->wants_full_screen;
        break;
    case DO_QUIT:
        state->wants_to_quit = true;
        break;
    case DO_NOTHING:
    case DO_SLIDE:
        break;
    }
}
