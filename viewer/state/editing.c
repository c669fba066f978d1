#include "state/editing.h"

#include "draw/plots/ticks.h"

draft view_draft_to_change(const view *state)
{
    return view_draft(state)->is_own ? *view_draft(state)
                                     : draft_of(sample_at(view_layer(state), state->at.index));
}

void view_replace_draft(view *state, draft changed)
{
    state->edits.drafts.drafts[state->edits.drafts.present] = changed;
    state->samples.seeks_event = false;
    view_rebuild_scene(state);
}

void view_take_draft(view *state, draft changed)
{
    history_add(&state->edits.drafts, changed);
    view_replace_draft(state, changed);
}

void view_take_throw(view *state, draft thrown)
{
    state->edits.thrown_masses[0] = thrown.m_parent;
    state->edits.thrown_masses[1] = thrown.m_invisible;
    state->edits.throws = thrown.seed;
    state->shows_truth = true;
    view_take_draft(state, thrown);
}

bool view_throw(view *state, mrc_error *error)
{
    draft thrown = view_draft_to_change(state);
    if (!draft_throw(&thrown, state->edits.thrown_masses[0], state->edits.thrown_masses[1],
                     state->edits.throws + 1, error)) {
        return false;
    }
    state->task.challenge = CHALLENGE_NONE;
    view_take_throw(state, thrown);
    return true;
}

void view_toggle_photon(view *state)
{
    draft changed = view_draft_to_change(state);
    const double unit = state->scene.recoil.e > 0 ? 0 : mrc_round_up(changed.total.e / 60);
    draft_set_momentum(&changed, OBJECT_RECOIL, (mrc_vec3){0, 0 - 3 * unit, 4 * unit});
    view_take_draft(state, changed);
}

void view_undo(view *state, int direction)
{
    history *past = &state->edits.drafts;
    if (past->present == (direction < 0 ? 0 : past->last)) {
        state->remark = mrc_phrase_of("There is nothing to %s.", direction < 0 ? "undo" : "redo");
        return;
    }
    past->present += (size_t)direction;
    state->task.challenge = view_draft(state)->is_own ? state->task.challenge : CHALLENGE_NONE;
    view_rebuild_scene(state);
}
