#include "state/input.h"

#include "state/layout.h"
#include "support/array.h"

#include <inttypes.h>

/* One table gives both what the keys do and the list that ? shows. */
static const struct {
    key_help help;
    action action;
    struct {
        int key, argument;
    } bindings[4];
} keys[] = {
    {{"←  →", "previous, next event or step"},
     DO_ADVANCE,
     {{KEY_LEFT, -1}, {KEY_RIGHT, +1}, {KEY_PAGE_UP, -1}, {KEY_PAGE_DOWN, +1}}},
    {{"P  N", "previous, next event"}, DO_EVENT, {{'p', -1}, {'n', +1}}},
    {{"Home  End", "first, last event"}, DO_END_EVENT, {{KEY_HOME, -1}, {KEY_END, +1}}},
    {{"0 … 9  G", "go to an event"}, DO_OVERLAY, {{'g', OVERLAY_GO_TO}}},
    {{"M", "choose a sample"}, DO_OVERLAY, {{'m', OVERLAY_SAMPLES}}},
    {{",  .", "turn *φ*"}, DO_NUDGE_PHI, {{',', -1}, {'.', +1}}},
    {{"↓  ↑", "change *r*"}, DO_NUDGE_R, {{KEY_DOWN, -1}, {KEY_UP, +1}}},
    {{"−  +", "change the prior " MRC_M_I}, DO_NUDGE_PRIOR, {{'-', -1}, {'+', +1}, {'=', +1}}},
    {{"O  A  B  C", "put *I* on that point"},
     DO_JUMP,
     {{'o', 'O'}, {'a', 'A'}, {'b', 'B'}, {'c', 'C'}}},
    {{"Space  R", "sweep *φ*, sweep *r*"}, DO_SWEEP, {{' ', SWEEP_PHI}, {'r', SWEEP_R}}},
    {{"S", "step by step"}, DO_STEP_MODE, {{'s', 0}}},
    {{"U", "pile the regions up"}, DO_PILE_UP, {{'u', 0}}},
    {{"T", "show the true *I*"}, DO_TRUTH, {{'t', 0}}},
    {{"V", "next view of momentum space"}, DO_VIEWPOINT, {{'v', -1}}},
    {{"H", "next variable in the histogram"}, DO_VARIABLE, {{'h', -1}}},
    {{"Z", "enlarge the panel under the pointer"}, DO_ENLARGE, {{'z', 0}}},
    {{"E", "export as PNG, SVG or PDF"}, DO_OVERLAY, {{'e', OVERLAY_EXPORT}}},
    {{"W", "the sample's warnings"}, DO_OVERLAY, {{'w', OVERLAY_WARNINGS}}},
    {{"L", "light or dark"}, DO_THEME, {{'l', 0}}},
    {{"F", "full screen"}, DO_FULL_SCREEN, {{'f', 0}}},
    {{"?", "this page"}, DO_OVERLAY, {{'?', OVERLAY_HELP}}},
    {{"Esc", "back"}, DO_BACK, {{KEY_ESCAPE, 0}}},
    {{"Q", "quit"}, DO_QUIT, {{'q', 0}}},
};

key_help view_key_help(size_t index)
{
    return index < MRC_COUNT(keys) ? keys[index].help : (key_help){NULL, NULL};
}

static void go_to_typed_event(view *state)
{
    const uint64_t number = state->typed_number;
    state->overlay = OVERLAY_NONE;
    if (number >= 1 && number <= state->events->count) {
        view_go_to(state, (size_t)number - 1);
    } else if (number >= 1 && state->events->reader != NULL) {
        state->seeks_event = true;
        state->sought = (size_t)number;
    } else {
        state->remark = mrc_phrase_of("There is no event %" PRIu64 ": they run from 1 to %zu.",
                                      number, state->events->count);
    }
}

/* Returns whether the key was part of an event's number. */
static bool type_number(view *state, int key)
{
    const uint64_t longest = 1000000000;
    if (key >= '0' && key <= '9') {
        const uint64_t so_far = state->overlay == OVERLAY_GO_TO ? state->typed_number : 0;
        state->typed_number = so_far < longest ? 10 * so_far + (uint64_t)(key - '0') : so_far;
        state->overlay = OVERLAY_GO_TO;
        return true;
    }
    if (state->overlay != OVERLAY_GO_TO) {
        return false;
    }
    if (key == KEY_BACKSPACE) {
        state->typed_number /= 10;
    } else if (key == KEY_ENTER) {
        go_to_typed_event(state);
    }
    return key == KEY_BACKSPACE || key == KEY_ENTER;
}

/* In a menu the arrows move the pointer from item to item. Returns whether the key was for one. */
static bool steer_menu(view *state, const layout *places, int key)
{
    if (state->overlay < OVERLAY_SAMPLES ||
        (key != KEY_UP && key != KEY_DOWN && key != KEY_ENTER)) {
        return false;
    }
    const widget *last = &places->widgets[places->widget_count - 1];
    const widget *first = last;
    while (first[-1].owner == PART_OVERLAY) {
        first--;
    }
    const widget *item = layout_widget_at(places, state->pointer);
    if (key == KEY_ENTER) {
        item = item != NULL ? item : first;
        view_do(state, item->action, item->argument);
        return true;
    }
    if (key == KEY_DOWN) {
        item = item == NULL || item == last ? first : item + 1;
    } else {
        item = item == NULL || item == first ? last : item - 1;
    }
    state->pointer = mrc_box_at(item->box, 0.5, 0.5);
    return true;
}

typedef struct order {
    action action;
    int argument;
} order;

static order order_for(int key)
{
    key += key >= 'A' && key <= 'Z' ? 'a' - 'A' : 0;
    for (size_t i = 0; i < MRC_COUNT(keys); i++) {
        for (size_t k = 0; k < MRC_COUNT(keys[i].bindings); k++) {
            if (keys[i].bindings[k].key == key && key != 0) {
                return (order){keys[i].action, keys[i].bindings[k].argument};
            }
        }
    }
    return (order){DO_NOTHING, 0};
}

void view_key(view *state, int key)
{
    layout places;
    layout_of(state, &places);
    if (type_number(state, key) || steer_menu(state, &places, key)) {
        return;
    }
    const order given = order_for(key);
    const part under = layout_part_at(&places, state->pointer);
    const int panel = under < panel_count ? (int)under : PART_SPACE;
    view_do(state, given.action, given.action == DO_ENLARGE ? panel : given.argument);
}

static bool takes_repeats(const view *state, int key)
{
    if (state->overlay == OVERLAY_GO_TO) {
        return key == KEY_BACKSPACE || (key >= '0' && key <= '9');
    }
    // A message that comes up while a key is held must stay until it has been read.
    if (state->overlay != OVERLAY_NONE) {
        return state->overlay >= OVERLAY_SAMPLES && (key == KEY_UP || key == KEY_DOWN);
    }
    const action what = order_for(key).action;
    return what == DO_ADVANCE || what == DO_EVENT || what == DO_NUDGE_PHI || what == DO_NUDGE_R ||
           what == DO_NUDGE_PRIOR;
}

void view_key_repeated(view *state, int key)
{
    if (takes_repeats(state, key)) {
        view_key(state, key);
    }
}
