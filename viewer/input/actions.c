#include "draw/plots/ticks.h"
#include "input/input.h"
#include "panels/panel.h"
#include "state/challenges.h"
#include "state/cutting.h"
#include "state/dialogs.h"
#include "state/editing.h"
#include "state/fields.h"
#include "state/panels.h"
#include "state/samples.h"
#include "state/sums.h"

static void jump(view *state, int point)
{
    const mrc_disc *disc = &state->scene.steps.disc;
    if (state->scene.staging.hides_rim_points && (point == 'A' || point == 'B')) {
        state->remark = mrc_phrase_of("In this challenge you have to find that point yourself.");
        return;
    }
    state->motion.sweep = SWEEP_NONE;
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
        view_set_round_prior(
            state, state->prior + direction * mrc_round_up(widest->m_lsp_max / steps), steps);
    }
}

/* A presenter has two buttons, so going on first reveals what is hidden. */
static void advance(view *state, int direction)
{
    const bool is_at_question = state->motion.step == 0 || state->motion.step == step_count;
    if (direction > 0 && is_at_question && view_hides_answers(state) &&
        state->task.challenge == CHALLENGE_NONE) {
        state->page.is_revealed = true;
    } else if (state->motion.step > 0) {
        view_set_step(state, (int)mrc_clamp(state->motion.step + direction, 1, step_count));
    } else {
        view_next_event(state, direction);
    }
}

static void toggle_pile(view *state)
{
    state->pile.is_growing = state->pile.size == 0;
    view_set_pile_size(state, state->pile.is_growing ? 1 : 0);
    if (!state->pile.is_growing) {
        return;
    }
    if (state->page.is_compact || state->motion.step > 0 || state->panels.enlarged != PART_NONE) {
        state->motion.step = 0;
        state->panels.enlarged = PART_REGION;
    }
    view_bring_up(state, PART_REGION);
}

static void toggle_truth(view *state)
{
    // In a lecture the truth is one of the answers, so asking for it reveals them.
    state->shows_truth =
        !state->shows_truth || (state->page.is_presenting && !state->page.is_revealed);
    state->page.is_revealed = state->page.is_presenting;
    if (state->shows_truth && !view_has_truth(state)) {
        state->remark =
            mrc_phrase_of(view_draft(state)->is_own ? "Only a thrown decay (D) has a true I."
                                                    : "This sample does not record the true I.");
    }
}

void view_present(view *state, bool is_presenting)
{
    state->page.is_presenting = is_presenting;
    state->page.is_revealed = state->sidebar.is_open = false;
    state->task.tip = 0;
    view_release(state);
    const double old_scale = state->page.scale;
    view_resize_dense(state, state->page.pixels.x, state->page.pixels.y, state->page.density);
    state->pointer.x *= old_scale / state->page.scale;
    state->pointer.y *= old_scale / state->page.scale;
}

/* One level at a time. */
static void go_back(view *state)
{
    if (state->panels.enlarged != PART_NONE) {
        state->panels.enlarged = PART_NONE;
    } else if (state->page.is_compact && state->sidebar.is_open) {
        state->sidebar.is_open = false;
    } else if (state->motion.step > 0) {
        state->motion.step = 0;
    } else if (state->task.challenge != CHALLENGE_NONE) {
        view_start_challenge(state, CHALLENGE_NONE);
    } else if (state->page.is_presenting) {
        view_present(state, false);
    } else {
        state->wants.full_screen = false;
    }
}

/* A key that finds its panel missing only brings it up. */
static int chosen_or_next(view *state, part panel, int argument, int present, int count)
{
    const int step = view_shows(state, panel) ? 1 : 0;
    view_bring_up(state, panel);
    return argument >= 0 ? argument : (present + step) % count;
}

static void choose_variable(view *state, int argument)
{
    const part panel = view_plot(state);
    const int present = (int)state->counts.shown[0].which;
    view_set_variable(
        state, 0, (variable)chosen_or_next(state, panel, argument, present, (int)variable_count));
}

static void throw_decay(view *state)
{
    mrc_error error;
    if (!view_throw(state, &error)) {
        state->remark = mrc_phrase_of("Cannot %.200s. The masses are under Event.", error.message);
    } else if (state->page.is_compact && !view_hides_answers(state)) {
        const mrc_masses *masses = &state->scene.widest.masses;
        state->remark = mrc_phrase_of(
            "The star: parents of %g GeV and invisibles of %g. The event allows parents of %s to "
            "%s, and invisibles of up to %s.",
            state->edits.thrown_masses[0], state->edits.thrown_masses[1],
            mrc_fixed(masses->m_rc_min, 1).text, mrc_fixed(masses->m_rc_max, 1).text,
            mrc_fixed(masses->m_lsp_max, 1).text);
    }
}

static void remove_cut(view *state, int slot)
{
    mrc_error error;
    if (!view_put_cut(state, (size_t)slot, "", &error)) {
        view_say(state, "%s", error.message);
    }
}

static void confirm(view *state)
{
    if (state->task.challenge == CHALLENGE_NONE) {
        state->page.is_revealed = state->page.is_presenting && !state->page.is_revealed;
    } else if (state->task.is_solved) {
        view_start_challenge(state, state->task.challenge % challenge_count + 1);
    } else {
        view_answer(state, ANSWER_CHECK);
    }
}

/* Returns whether it was one of the actions that leave a dialog or a menu open. */
static bool act_within_overlay(view *state, action what, int argument)
{
    switch (what) {
    case DO_OVERLAY_PAGE:
        state->overlay.page = (size_t)argument;
        return true;
    case DO_NAME:
        view_complete_path(state, (size_t)argument);
        view_follow_path(state);
        return true;
    case DO_VISIBLE:
        view_choose_visible(state, (mrc_visible)argument);
        return true;
    case DO_MISSING:
        state->overlay.form.plain.missing = (mrc_missing)argument;
        return true;
    case DO_FIELD:
        if (state->typing.focus != (field)argument) {
            view_focus(state, (field)argument);
        }
        return true;
    default:
        return false;
    }
}

static void act(view *state, action what, int argument, overlay was_open)
{
    static const char *const extensions[] = {"png", "svg", "pdf", "csv", "txt"};
    static void (*const calls[DO_IN_PANEL])(view *, int) = {
        [DO_EVENT] = view_next_event, [DO_END_EVENT] = view_end_event,
        [DO_ADVANCE] = advance,       [DO_JUMP] = jump,
        [DO_STEP] = view_set_step,    [DO_VARIABLE] = choose_variable,
        [DO_UNDO] = view_undo,        [DO_REMOVE_CUT] = remove_cut};
    switch (what) {
    case DO_NUDGE_PHI:
    case DO_NUDGE_R:
    case DO_NUDGE_PRIOR:
        nudge(state, what, argument);
        break;
    case DO_SWEEP:
        view_start_sweep(state,
                         state->motion.sweep == (sweep)argument ? SWEEP_NONE : (sweep)argument);
        break;
    case DO_STEP_MODE:
        view_set_step(state, state->motion.step > 0 ? 0 : 1);
        break;
    case DO_PILE_UP:
        toggle_pile(state);
        break;
    case DO_TRUTH:
        toggle_truth(state);
        break;
    case DO_THEME:
        state->page.is_dark = !state->page.is_dark;
        break;
    case DO_VIEWPOINT:
        view_set_viewpoint(state, chosen_or_next(state, PART_SPACE, argument,
                                                 is_turned(state->cameras[PART_SPACE])
                                                     ? viewpoint_count - 1
                                                     : state->viewpoint,
                                                 viewpoint_count));
        break;
    case DO_AGAINST:
        view_set_variable(state, 1, (variable)argument);
        break;
    case DO_ENLARGE:
        state->panels.enlarged = state->panels.enlarged == PART_NONE ? (part)argument : PART_NONE;
        break;
    case DO_PANEL:
        view_toggle_panel(state, (part)argument);
        break;
    case DO_TAB:
        view_open_tab(state, (tab)argument);
        break;
    case DO_TURN_OVER:
        view_turn_over(state);
        break;
    case DO_SIDEBAR_PAGE:
        state->sidebar.page = (size_t)argument;
        break;
    case DO_OVERLAY:
        state->overlay.kind = was_open == (overlay)argument ? OVERLAY_NONE : (overlay)argument;
        state->overlay.number = 0;
        state->overlay.origin = state->pointer;
        break;
    case DO_PRESET:
        view_open_preset(state, (size_t)argument);
        break;
    case DO_FILE:
        view_return_to_file(state, (size_t)argument);
        break;
    case DO_BROWSE:
        view_browse(state, (file_wanted)argument);
        break;
    case DO_FORM:
        view_open_form(state, argument == 1);
        break;
    case DO_APPLY_FORM:
        view_apply_form(state);
        break;
    case DO_THROW:
        throw_decay(state);
        break;
    case DO_PHOTON:
        view_toggle_photon(state);
        break;
    case DO_REVERT:
        view_go_to(state, state->at);
        break;
    case DO_REMOVE_LAYER:
        view_remove_background(state, (size_t)argument);
        break;
    case DO_CHALLENGE:
        view_start_challenge(state, (challenge)argument);
        break;
    case DO_ANSWER:
        view_answer(state, (answer)argument);
        break;
    case DO_CONFIRM:
        if (was_open == OVERLAY_NONE) {
            confirm(state);
        }
        break;
    case DO_PRESENT:
        view_present(state, !state->page.is_presenting);
        break;
    case DO_END_TIPS:
        state->task.tip = 0;
        break;
    case DO_EXPORT:
        state->wants.export_extension = extensions[argument];
        break;
    case DO_LINK:
        state->wants.link = true;
        break;
    case DO_BACK:
        if (was_open == OVERLAY_NONE) {
            go_back(state);
        }
        break;
    case DO_FULL_SCREEN:
        state->wants.full_screen = !state->wants.full_screen;
        break;
    case DO_QUIT:
        state->wants.to_quit = !state->page.in_browser;
        break;
    default:
        if (what >= DO_IN_PANEL) {
            panel_of(what - DO_IN_PANEL)->act(state, argument);
        } else if (calls[what] != NULL) {
            calls[what](state, argument);
        }
    }
}

void view_do(view *state, action what, int argument)
{
    // These two are measured from what was there when they began.
    if (state->held.kind == DRAG_HANDLE || state->held.kind == DRAG_OBJECT) {
        view_release(state);
    }
    state->remark = (mrc_phrase){""};
    if (!act_within_overlay(state, what, argument)) {
        const overlay was_open = state->overlay.kind;
        state->overlay.kind = OVERLAY_NONE;
        state->overlay.page = 0;
        state->typing.focus = FIELD_NONE;
        if (what != DO_FORM && what != DO_APPLY_FORM) {
            view_note_refusal(state, NULL);
        }
        act(state, what, argument, was_open);
    }
    view_restage(state);
}
