#include "state/sums.h"

#include <string.h>

static void empty_pile(view *state)
{
    if (state->pile.map.event_count > 0) {
        memset(state->pile.map.allowed_by, 0, sizeof state->pile.map.allowed_by);
    }
    state->pile.map.event_count = 0;
    state->pile.cursor = 0;
}

/* The pile takes the first events that have a disc, so they decide its axes. */
void view_fit_pile(view *state)
{
    subsample invisibles = {0};
    subsample parents = {0};
    for (size_t i = 0; i < state->events->count && parents.count < most_kept; i++) {
        const stored_event *stored = sample_at(state->events, i);
        if (stored->verdict == MRC_SELECTED) {
            const mrc_masses masses = mrc_masses_from_event(stored->event, 0);
            subsample_add(&invisibles, masses.m_lsp_max);
            subsample_add(&parents, masses.m_rc_max);
        }
    }
    state->pile.is_fitted = parents.count == most_kept;
    state->pile.map.m_invisible_high = subsample_range(&invisibles).high;
    state->pile.map.m_parent_high = subsample_range(&parents).high;
    empty_pile(state);
}

void view_restart_sums(view *state)
{
    for (size_t axis = 0; axis < 2; axis++) {
        view_set_variable(state, axis, state->counts.shown[axis].which);
    }
    view_fit_pile(state);
    view_set_pile_size(state, state->pile.size);
}

double view_pile_limit(const view *state)
{
    return mrc_clamp((double)state->events->selected_count, 1, mrc_pile_capacity);
}

void view_set_pile_size(view *state, double size)
{
    state->pile.size =
        fmin(size, state->events->is_loading ? mrc_pile_capacity : view_pile_limit(state));
    if (state->pile.size < state->pile.map.event_count) {
        empty_pile(state);
    }
}

void view_stack_changed(view *state)
{
    state->stack_version++;
    counts_outdate(&state->counts);
    empty_pile(state);
}
