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

static void restart_sums(view *state)
{
    view_set_variable(state, state->variable);
    state->pile.m_invisible_high = variable_reach(VARIABLE_M_LSP_MAX, state->events);
    state->pile.m_parent_high = variable_reach(VARIABLE_M_RC_MAX, state->events);
    empty_pile(state);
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

static void show_sought_event(view *state, size_t from)
{
    const size_t index =
        state->sought > 0 ? state->sought - 1 : sample_find_selected(state->events, from, +1);
    if (state->seeks_event && index < state->events->count) {
        view_go_to(state, index);
    }
}

static void finish_loading(view *state)
{
    sample *events = state->events;
    if (events->has_failed && state->earlier_events != NULL) {
        view_say(state, "%s", events->error.message);
        state->events = state->earlier_events;
        state->earlier_events = events;
        view_go_to(state, state->earlier_index);
        restart_sums(state);
    } else if (events->has_failed) {
        view_say(state, "%s\nThe %zu events before that are shown.", events->error.message,
                 events->count);
    } else if (state->seeks_event && state->sought > 0) {
        view_say(state, "There is no event %zu: the last is %zu.", state->sought, events->count);
    } else if (events->selected_count == 0) {
        view_say(
            state,
            "No event was selected; the first has %s. mrc-view --help lists other selections.\n%s",
            mrc_verdict_message(sample_at(events, 0)->verdict), events->warning.message);
    } else if (*events->warning.message != '\0') {
        view_say(state, "Warning: %s", events->warning.message);
    }
    state->seeks_event = false;
    sample_free(state->earlier_events);
    state->earlier_events = NULL;
}

bool view_show(view *state, sample *events, size_t number, const mrc_error *error)
{
    if (events != NULL) {
        sample_load(events, 1);
    }
    if (events == NULL || events->count == 0) {
        view_say(state, "%s", events != NULL ? events->error.message : error->message);
        sample_free(events);
        return false;
    }
    if (state->earlier_events == NULL) {
        state->earlier_events = state->events;
        state->earlier_index = state->index;
    } else {
        sample_free(state->events);
    }
    state->events = events;
    state->prior = 0;
    view_go_to(state, 0);
    state->seeks_event = true;
    state->sought = number;
    show_sought_event(state, 0);
    restart_sums(state);
    return true;
}

bool view_open_file(view *state, const char *path)
{
    mrc_error error;
    state->overlay = OVERLAY_NONE;
    return view_show(state, sample_open(path, state->selection, &error), 0, &error);
}

static void load_slice(view *state)
{
    sample *events = state->events;
    const size_t before = events->count;
    sample_load(events, events_per_slice);
    show_sought_event(state, before);

    // The ranges settle as the first events come in, each time that their number doubles.
    const bool has_doubled = (before ^ events->count) > before;
    if (before <= events_for_range && (has_doubled || events->reader == NULL)) {
        restart_sums(state);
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
        if (pile_lacks_events(state)) {
            const mrc_disc disc = mrc_construction_from_event(
                                      sample_at(state->events, state->pile_cursor++)->event, 0)
                                      .disc;
            mrc_pile_up_add(&state->pile, &disc);
        } else if (state->tally.counted < state->events->count) {
            tally_count(&state->tally, state->events, sums_per_slice);
        } else if (state->events->reader != NULL) {
            load_slice(state);
        } else {
            return false;
        }
    } while (mrc_seconds() < deadline);
    return true;
}
