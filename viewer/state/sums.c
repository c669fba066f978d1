#include "state/sums.h"

#include <string.h>

void view_empty_pile(view *state)
{
    if (state->pile.event_count > 0) {
        memset(state->pile.allowed_by, 0, sizeof state->pile.allowed_by);
    }
    state->pile.event_count = 0;
    state->pile_cursor = 0;
}

/* The pile takes the first events that have a disc, so they decide its axes. */
void view_fit_pile(view *state)
{
    survey invisibles = {0};
    survey parents = {0};
    for (size_t i = 0; i < state->events->count && parents.count < most_kept; i++) {
        const stored_event *stored = sample_at(state->events, i);
        if (stored->verdict == MRC_SELECTED) {
            const mrc_masses masses = mrc_masses_from_event(stored->event, 0);
            survey_add(&invisibles, masses.m_lsp_max);
            survey_add(&parents, masses.m_rc_max);
        }
    }
    state->pile_is_fitted = parents.count == most_kept;
    state->pile.m_invisible_high = survey_range(&invisibles).high;
    state->pile.m_parent_high = survey_range(&parents).high;
    view_empty_pile(state);
}

void view_restart_sums(view *state)
{
    for (size_t axis = 0; axis < 2; axis++) {
        view_set_variable(state, axis, state->tally.shown[axis].which);
    }
    view_fit_pile(state);
    view_set_pile_size(state, state->pile_size);
}

double view_pile_limit(const view *state)
{
    return mrc_clamp((double)state->events->selected_count, 1, mrc_pile_capacity);
}

void view_set_pile_size(view *state, double size)
{
    state->pile_size =
        fmin(size, state->events->is_loading ? mrc_pile_capacity : view_pile_limit(state));
    if (state->pile_size < state->pile.event_count) {
        view_empty_pile(state);
    }
}

void view_stack_changed(view *state)
{
    state->stack_version++;
    tally_outdate(&state->tally);
    view_empty_pile(state);
}
