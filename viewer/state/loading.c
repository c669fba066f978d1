#include "state/loading.h"

#include "state/samples.h"
#include "state/sums.h"
#include "support/clock.h"

enum { events_per_slice = 64, sums_per_slice = 2048 };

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
        view_fit_pile(state);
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

bool view_animate(view *state, double seconds)
{
    const double turn = 2 * M_PI * seconds / seconds_per_sweep;
    if (state->sweep == SWEEP_PHI) {
        view_set_point(state, state->phi + turn, state->r);
    } else if (state->sweep == SWEEP_R) {
        state->sweep_angle += turn;
        view_set_point(state, state->phi,
                       state->scene.steps.disc.oa * (1 - cos(state->sweep_angle)) / 2);
    }
    if (state->pile_is_growing) {
        const double seconds_to_double = 0.6;
        view_set_pile_size(state, state->pile_size * exp2(seconds / seconds_to_double));
        state->pile_is_growing = state->pile_size < view_pile_limit(state);
    }
    return state->sweep != SWEEP_NONE || state->pile_is_growing;
}
