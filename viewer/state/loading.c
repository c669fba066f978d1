/* The work that goes on behind the picture: reading, counting and piling up. */
#include "state/view.h"

#include "support/clock.h"

#include <string.h>

enum { events_per_slice = 64, sums_per_slice = 2048 };

static void empty_pile(view *state)
{
    memset(state->pile.allowed_by, 0, sizeof state->pile.allowed_by);
    state->pile.event_count = 0;
    state->pile_cursor = 0;
}

/* The pile takes the first events that have a disc, so they decide its axes. */
static void fit_pile(view *state)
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
    empty_pile(state);
}

void view_restart_sums(view *state)
{
    view_set_variable(state, state->tally.which);
    fit_pile(state);
    view_set_pile_size(state, state->pile_size);
}

double view_pile_limit(const view *state)
{
    return mrc_clamp((double)state->events->selected_count, 1, mrc_pile_capacity);
}

void view_set_pile_size(view *state, double size)
{
    state->pile_size =
        fmin(size, state->events->reader != NULL ? mrc_pile_capacity : view_pile_limit(state));
    if (state->pile_size < state->pile.event_count) {
        empty_pile(state);
    }
}

/* How well an event serves as the first to be seen. */
typedef enum merit { NOT_SELECTED, NO_DISC, HAS_DISC, FIT_TO_OPEN } merit;

static merit merit_of(const view *state, size_t index)
{
    const stored_event *stored = sample_at(state->events, index);
    if (stored->verdict != MRC_SELECTED) {
        return NOT_SELECTED;
    }
    const mrc_disc disc = mrc_construction_from_event(stored->event, state->prior).disc;
    if (disc.status != MRC_OK) {
        return NO_DISC;
    }
    // A smaller disc is a speck beside the triangles, or beside the outline that the prior leaves.
    const double least_radius = fmax(0.03 * disc.half_energy, 0.3 * disc.m_lsp_max);
    return disc.oa > least_radius && index >= state->events->showcase ? FIT_TO_OPEN : HAS_DISC;
}

/* The best so far is shown meanwhile. */
static void seek_opening_event(view *state, size_t from)
{
    // Beyond this a better event is not worth taking a disc away from the user.
    const size_t patience = 2000;
    merit best = merit_of(state, state->index);
    size_t best_index = state->index;
    for (size_t i = from; i < state->events->count && best < FIT_TO_OPEN; i++) {
        const merit found = merit_of(state, i);
        best_index = found > best ? i : best_index;
        best = found > best ? found : best;
    }
    if (best_index != state->index) {
        view_go_to(state, best_index);
    }
    state->seeks_event = best < (state->events->count < patience ? FIT_TO_OPEN : HAS_DISC);
}

static void seek_event(view *state, size_t from)
{
    if (state->sought == 0) {
        seek_opening_event(state, from);
    } else if (state->sought <= state->events->count) {
        view_go_to(state, state->sought - 1);
    }
}

static void finish_loading(view *state)
{
    sample *events = state->events;
    if (!view_settle_sample(state)) {
        return;
    }
    if (events->has_failed) {
        sample_warn(events, "%s\nThe %zu events before that are shown.", events->error.message,
                    events->count);
    } else if (events->selected_count == 0) {
        sample_warn(events,
                    "No event was selected; the first has %s. mrc-view --help lists other "
                    "selections.",
                    mrc_verdict_message(sample_at(events, 0)->verdict));
    }
    if (state->seeks_event && state->sought > 0 && !events->has_failed) {
        view_say(state, "There is no event %zu: the last is %zu.", state->sought, events->count);
    } else if (events->warning_count > 0 && state->overlay != OVERLAY_MESSAGE) {
        state->overlay = OVERLAY_WARNINGS;
    }
    state->seeks_event = false;
}

static void load_slice(view *state)
{
    sample *events = state->events;
    const size_t before = events->count;
    sample_load(events, events_per_slice);
    if (state->seeks_event) {
        seek_event(state, before);
    }
    // The axes settle as the first events come in, each time that their number doubles.
    const bool has_doubled = (before ^ events->count) > before;
    if (!state->pile_is_fitted && (has_doubled || events->reader == NULL)) {
        fit_pile(state);
    }
    if (events->reader == NULL) {
        finish_loading(state);
    }
}

static bool pile_lacks_events(const view *state)
{
    return state->pile.event_count + 1 <= state->pile_size &&
           state->pile_cursor < state->events->count;
}

bool view_work(view *state, double seconds)
{
    const double deadline = mrc_seconds() + seconds;
    do {
        if (tally_is_behind(&state->tally, state->events)) {
            tally_count(&state->tally, state->events, sums_per_slice);
        } else if (pile_lacks_events(state)) {
            const mrc_disc disc = mrc_construction_from_event(
                                      sample_at(state->events, state->pile_cursor++)->event, 0)
                                      .disc;
            mrc_pile_up_add(&state->pile, &disc);
        } else if (state->events->reader != NULL) {
            load_slice(state);
        } else {
            return false;
        }
    } while (mrc_seconds() < deadline);
    return true;
}
