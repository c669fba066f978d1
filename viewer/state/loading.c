#include "state/loading.h"

#include "data/advice.h"
#include "state/cutting.h"
#include "state/samples.h"
#include "state/sums.h"
#include "state/words.h"
#include "support/clock.h"

enum { events_per_slice = 64 };

/* How well an event serves as the first to be seen. */
typedef enum merit { NOT_SELECTED, NO_DISC, HAS_DISC, FIT_TO_OPEN } merit;

static merit merit_of(const view *state, size_t index)
{
    const stored_event *stored = sample_at(state->events, index);
    if (!stack_passes(state->events, (stack_place){0, index})) {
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

static void go_to_sought(view *state, size_t index)
{
    const bool was_revealed = state->page.is_revealed;
    view_go_to(state, (stack_place){0, index});
    state->page.is_revealed = was_revealed;
    view_restage(state);
}

/* The best so far is shown meanwhile. */
static void seek_opening_event(view *state, size_t from)
{
    // Beyond this a better event is not worth taking a disc away from the user.
    const size_t patience = 2000;
    merit best = merit_of(state, state->at.index);
    size_t best_index = state->at.index;
    for (size_t i = from; i < state->events->count && best < FIT_TO_OPEN; i++) {
        const merit found = merit_of(state, i);
        best_index = found > best ? i : best_index;
        best = found > best ? found : best;
    }
    if (best_index != state->at.index) {
        go_to_sought(state, best_index);
    }
    state->samples.seeks_event = best < (state->events->count < patience ? FIT_TO_OPEN : HAS_DISC);
}

static void seek_event(view *state, size_t from)
{
    if (state->samples.sought == 0) {
        seek_opening_event(state, from);
    } else if (state->samples.sought <= state->events->count) {
        go_to_sought(state, state->samples.sought - 1);
        view_name_failed_cut(state);
    }
}

/* What the user is in the middle of is not taken away; the status bar counts the warnings. */
static void show_warnings(view *state)
{
    if (state->overlay.kind == OVERLAY_NONE && state->typing.focus == FIELD_NONE) {
        state->overlay.kind = OVERLAY_WARNINGS;
    }
}

static void finish_loading(view *state)
{
    sample *events = state->events;
    if (!view_settle_sample(state)) {
        return;
    }
    if (events->has_failed) {
        sample_warn(events, "%s\nThe %zu events before that are shown.",
                    view_worded(&events->error).message, events->count);
    } else if (events->selected_count == 0) {
        const mrc_selection *plain = &events->chosen.plain;
        const mrc_phrase sought =
            plain->visible == MRC_VISIBLE_PARENTS
                ? mrc_phrase_of("{parent=%d}", plain->parent_pdg)
                : mrc_phrase_of("{visible=%s}", word_in(VISIBLE_NAMES, (int)plain->visible).text);
        mrc_error why;
        mrc_error_set(&why, NULL, 0,
                      "No event was selected with %-s; the first has %s. Another selection may "
                      "suit this sample",
                      sought.text, mrc_verdict_message(sample_at(events, 0)->verdict));
        sample_warn(events, "%s.", view_worded(&why).message);
    }
    if (state->samples.seeks_event && state->samples.sought > 0 && !events->has_failed) {
        view_note_refusal(state, NULL);
        view_say(state, "There is no event %zu: the last is %zu.", state->samples.sought,
                 events->count);
    } else if (events->warning_count > 0 && !events->warnings_are_known) {
        show_warnings(state);
    }
    state->samples.seeks_event = false;
}

static void load_slice(view *state)
{
    sample *events = state->events;
    const size_t before = events->count;
    sample_load(events, events_per_slice);
    if (state->samples.seeks_event) {
        seek_event(state, before);
    }
    // The axes settle as the first events come in, each time that their number doubles.
    const bool has_doubled = (before ^ events->count) > before;
    if (!state->pile.is_fitted && (has_doubled || !events->is_loading)) {
        view_fit_pile(state);
    }
    view_restage(state);
    if (!events->is_loading) {
        stack_warn_of(events, events);
        finish_loading(state);
    }
}

/* Half a background would give a wrong yield, so a bad one is dropped whole. */
static void load_background(view *state, sample *background)
{
    sample_load(background, events_per_slice);
    for (size_t layer = 1; background->has_failed && layer < stack_depth(state->events); layer++) {
        if (stack_layer(state->events, layer) == background) {
            view_note_refusal(state, NULL);
            view_say(state, "%s", view_worded(&background->error).message);
            view_remove_background(state, layer);
            return;
        }
    }
    if (!background->is_loading) {
        stack_warn_of(state->events, background);
    }
    if (!background->is_loading && background->warnings != NULL) {
        sample_warn(state->events, "%s", background->warnings);
        show_warnings(state);
    }
}

static void add_to_pile(view *state)
{
    const stack_place at = {0, state->pile.cursor++};
    if (stack_passes(state->events, at)) {
        const mrc_disc disc =
            mrc_construction_from_event(sample_at(state->events, at.index)->event, 0).disc;
        mrc_pile_up_add(&state->pile.map, &disc);
    }
}

static bool pile_lacks_events(const view *state)
{
    return state->pile.map.event_count + 1 <= state->pile.size &&
           state->pile.cursor < state->events->count;
}

bool view_work(view *state, double seconds)
{
    const double deadline = mrc_seconds() + seconds;
    do {
        sample *loading = stack_loading(state->events);
        if (counts_work(&state->counts, state->events)) {
            continue;
        }
        if (pile_lacks_events(state)) {
            add_to_pile(state);
        } else if (loading == state->events) {
            load_slice(state);
        } else if (loading != NULL) {
            load_background(state, loading);
        } else {
            return false;
        }
    } while (mrc_seconds() < deadline);
    return true;
}

double view_time_for_work(const view *state, bool is_moving)
{
    // While the user holds something the picture comes first, unless the count is the picture.
    const bool is_interactive =
        is_moving || (state->held.kind != DRAG_NONE && state->held.kind != DRAG_HANDLE);
    return is_interactive ? 0.003 : 0.03;
}

bool view_animate(view *state, double seconds)
{
    // The boost has the most to follow.
    const double seconds_per_step = view_stage(state) < MRC_STAGE_BOOST ? 2.4 : 1.2;
    state->motion.step_lag -=
        mrc_clamp(state->motion.step_lag, -seconds / seconds_per_step, seconds / seconds_per_step);
    const double turn = 2 * M_PI * seconds / seconds_per_sweep;
    if (state->motion.sweep == SWEEP_PHI) {
        view_set_point(state, state->phi + turn, state->r);
    } else if (state->motion.sweep == SWEEP_R) {
        state->motion.sweep_angle += turn;
        view_set_point(state, state->phi,
                       state->scene.steps.disc.oa * (1 - cos(state->motion.sweep_angle)) / 2);
    }
    if (state->pile.is_growing) {
        const double seconds_to_double = 0.6;
        view_set_pile_size(state, state->pile.size * exp2(seconds / seconds_to_double));
        state->pile.is_growing = state->pile.size < view_pile_limit(state);
    }
    return state->motion.sweep != SWEEP_NONE || state->pile.is_growing ||
           state->motion.step_lag != 0;
}
