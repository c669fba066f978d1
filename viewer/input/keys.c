#include "input/input.h"
#include "layout/layout.h"
#include "state/cutting.h"

#include <inttypes.h>

static void go_to_typed_event(view *state)
{
    const uint64_t number = state->overlay.number;
    const sample *layer = view_layer(state);
    state->overlay.kind = OVERLAY_NONE;
    state->remark = (mrc_phrase){""};
    if (number >= 1 && number <= layer->count) {
        view_go_to(state, (stack_place){state->at.layer, (size_t)number - 1});
        view_name_failed_cut(state);
    } else if (number >= 1 && layer == state->events && layer->is_loading) {
        state->samples.seeks_event = true;
        state->samples.sought = (size_t)number;
    } else {
        state->remark = mrc_phrase_of("There is no event %" PRIu64 ": they run from 1 to %zu.",
                                      number, layer->count);
    }
}

/* Returns whether the key was part of an event's number. */
static bool type_number(view *state, int key)
{
    const uint64_t longest = 100000000;
    if (key >= '0' && key <= '9') {
        const uint64_t so_far = state->overlay.kind == OVERLAY_GO_TO ? state->overlay.number : 0;
        state->overlay.number = so_far < longest ? 10 * so_far + (uint64_t)(key - '0') : so_far;
        state->overlay.kind = OVERLAY_GO_TO;
        return true;
    }
    if (state->overlay.kind != OVERLAY_GO_TO) {
        return false;
    }
    if (key == KEY_BACKSPACE) {
        state->overlay.number /= 10;
    } else if (key == KEY_ENTER) {
        go_to_typed_event(state);
    }
    return key == KEY_BACKSPACE || key == KEY_ENTER;
}

/* Returns whether the overlay has pages, and the key turned one. */
static bool turn_page(view *state, const layout *places, int key)
{
    const bool goes_on = key == KEY_PAGE_DOWN || key == KEY_RIGHT;
    return (goes_on || key == KEY_PAGE_UP || key == KEY_LEFT) &&
           view_turn_page(state, places, PART_OVERLAY, goes_on);
}

/* In a menu the keys move the pointer from item to item. Returns whether the key was for one. */
static bool steer_menu(view *state, const layout *places, int key)
{
    const widget *first = NULL;
    const widget *last = NULL;
    for (const widget *each = places->widgets; each < widgets_end(places); each++) {
        first = first == NULL && each->kind == WIDGET_ITEM ? each : first;
        last = each->kind == WIDGET_ITEM ? each : last;
    }
    const widget *item = layout_widget_at(places, state->pointer);
    item = item != NULL && item->kind == WIDGET_ITEM ? item : NULL;
    if (first == NULL) {
        return false;
    }
    if (key == KEY_ENTER) {
        item = item != NULL ? item : first;
        view_do(state, item->action, item->argument);
        return true;
    }
    if (key == KEY_DOWN || key == KEY_HOME) {
        item = item == NULL || item == last || key == KEY_HOME ? first : item + 1;
    } else if (key == KEY_UP || key == KEY_END) {
        item = item == NULL || item == first || key == KEY_END ? last : item - 1;
    } else {
        return false;
    }
    state->pointer = mrc_box_at(item->box, 0.5, 0.5);
    return true;
}

/* A stray key does not close a dialog. Returns whether one is open. */
static bool steer_dialog(view *state, int key)
{
    const bool is_form = state->overlay.kind == OVERLAY_SELECTION;
    if (!is_form && state->overlay.kind != OVERLAY_FILES) {
        return false;
    }
    if (key == KEY_ESCAPE) {
        view_do(state, DO_BACK, 0);
    } else if (is_form && key == KEY_ENTER) {
        view_do(state, DO_APPLY_FORM, 0);
    } else if (is_form && key == KEY_TAB) {
        view_focus_next(state, FIELD_NONE);
    }
    return true;
}

/* The one under the pointer, or else the first. */
static part panel_meant(const view *state, const layout *places)
{
    const part under = layout_part_at(places, state->pointer);
    part first = 0;
    while (!view_shows(state, first)) {
        first++;
    }
    return under < panel_count ? under : first;
}

void view_key(view *state, int key)
{
    layout places;
    layout_of(state, &places);
    const widget *pointed_at = layout_widget_at(&places, state->pointer);
    if (state->overlay.kind == OVERLAY_FILES &&
        (pointed_at == NULL || pointed_at->kind != WIDGET_ITEM)) {
        state->pointer = (mrc_xy){-1, -1};
    }
    if ((state->typing.focus != FIELD_NONE && view_type(state, key)) ||
        (state->overlay.kind != OVERLAY_NONE &&
         (turn_page(state, &places, key) || steer_menu(state, &places, key))) ||
        steer_dialog(state, key) || type_number(state, key)) {
        return;
    }
    const binding given = binding_of(key);
    view_do(state, given.action,
            given.action == DO_ENLARGE ? (int)panel_meant(state, &places) : given.argument);
}

static bool takes_repeats(const view *state, int key)
{
    if (state->typing.focus != FIELD_NONE) {
        return key <= KEY_DOWN || key == KEY_BACKSPACE || key == KEY_DELETE;
    }
    if (state->overlay.kind == OVERLAY_GO_TO) {
        return key == KEY_BACKSPACE || (key >= '0' && key <= '9');
    }
    // A message that comes up while a key is held must stay until it has been read.
    if (state->overlay.kind != OVERLAY_NONE) {
        return state->overlay.kind >= OVERLAY_SAMPLES && (key == KEY_UP || key == KEY_DOWN);
    }
    const action what = binding_of(key).action;
    return what == DO_ADVANCE || what == DO_EVENT || what == DO_NUDGE_PHI || what == DO_NUDGE_R ||
           what == DO_NUDGE_PRIOR || what == DO_UNDO;
}

void view_key_repeated(view *state, int key)
{
    if (takes_repeats(state, key)) {
        view_key(state, key);
    }
}
