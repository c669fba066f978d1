#include "state/cutting.h"

#include "data/advice.h"
#include "draw/plots/ticks.h"
#include "state/sums.h"

#include <string.h>

window view_window(const view *state, size_t axis)
{
    return cuts_window(&state->events->cuts, state->counts.shown[axis]);
}

double view_plotted_value(const view *state, size_t axis)
{
    const stored_event stored = view_event(state);
    const mrc_entry entry = stored_entry(&stored);
    return quantity_value(state->counts.shown[axis], &entry);
}

void view_move_edge(view *state, size_t axis, size_t side, double value)
{
    const axis_range range = state->counts.ranges[axis];
    const double step = mrc_round_up((range.high - range.low) / 250);
    const window old = view_window(state, axis);
    const double outwards = side == 0 ? -1 : 1;
    const double end = side == 0 ? range.low : range.high;
    const double other = mrc_clamp(old.edges[1 - side], range.low, range.high) + outwards * step;
    window passing = old;
    passing.edges[side] =
        outwards * (value - end) > -step / 2
            ? outwards * INFINITY
            : mrc_round_to(side == 0 ? fmin(value, other) : fmax(value, other), step);
    if (passing.edges[side] == old.edges[side]) {
        return;
    }
    mrc_error error;
    if (!cuts_set_window(&state->events->cuts, state->counts.shown[axis], passing, &error)) {
        state->remark = mrc_phrase_of("%.200s", view_worded(&error).message);
    }
    view_stack_changed(state);
}

static void go_on_from(view *state, stack_place from, int direction)
{
    if (stack_move(state->events, &from, direction)) {
        view_go_to(state, from);
    } else {
        state->remark = mrc_phrase_of(
            "There is no other event %s in that direction.",
            cuts_in_use(&state->events->cuts) != 0 ? "that passes the cuts" : "that is selected");
    }
}

void view_next_event(view *state, int direction)
{
    stack_place next = state->at;
    if (view_draft(state)->is_own && !stack_move(state->events, &next, direction)) {
        view_go_to(state, state->at);
    } else {
        go_on_from(state, state->at, direction);
    }
}

void view_end_event(view *state, int end)
{
    const size_t last = stack_depth(state->events) - 1;
    const stack_place after_last = {last, stack_layer(state->events, last)->count};
    go_on_from(state, end < 0 ? (stack_place){0, SIZE_MAX} : after_last, -end);
}

static bool is_in_same_bin(const view *state, const mrc_entry *entry, size_t axis, size_t count,
                           double value)
{
    const event_counts *counts = &state->counts;
    const size_t bin = counts_bin(counts, axis, count, value);
    return bin < count &&
           counts_bin(counts, axis, count, quantity_value(counts->shown[axis], entry)) == bin;
}

void view_pick_event(view *state, mrc_xy values, bool in_cell)
{
    const sample *signal = state->events;
    stack_place at = state->at;
    for (size_t left = stack_event_count(signal); left > 0; left--) {
        at.index++;
        while (at.index >= stack_layer(signal, at.layer)->count) {
            at = (stack_place){(at.layer + 1) % stack_depth(signal), 0};
        }
        const mrc_entry entry = stored_entry(sample_at(stack_layer(signal, at.layer), at.index));
        if (is_in_same_bin(state, &entry, 0, in_cell ? cell_columns : state->counts.bin_count,
                           values.x) &&
            (!in_cell || is_in_same_bin(state, &entry, 1, cell_rows, values.y)) &&
            stack_passes(signal, at)) {
            view_go_to(state, at);
            return;
        }
    }
    state->remark = mrc_phrase_of("There is no event there%s.",
                                  cuts_in_use(&signal->cuts) != 0 ? " that passes the cuts" : "");
}

void view_name_failed_cut(view *state)
{
    const stored_event stored = view_event(state);
    const mrc_entry entry = stored_entry(&stored);
    const char *failed = cuts_first_failed(&state->events->cuts, &entry);
    if (failed != NULL && stored.verdict == MRC_SELECTED) {
        state->remark = mrc_phrase_of("This event fails the cut %.200s", failed);
    }
}

void view_keep_to_passing(view *state)
{
    stack_place at = state->at;
    if (view_draft(state)->is_own || view_event(state).verdict != MRC_SELECTED ||
        stack_passes(state->events, at)) {
        return;
    }
    if (stack_move(state->events, &at, +1) || stack_move(state->events, &at, -1)) {
        view_go_to(state, at);
    } else {
        view_name_failed_cut(state);
    }
}
