/* The keys of a field. */
#include "input/input.h"
#include "layout/layout.h"
#include "state/dialogs.h"
#include "state/fields.h"

#include <string.h>

bool view_is_typing(const view *state)
{
    return state->typing.focus != FIELD_NONE || state->overlay.kind == OVERLAY_GO_TO;
}

/* One character, of however many bytes, from the caret. */
static size_t beside_caret(const typing *typed, int direction)
{
    size_t at = typed->caret;
    while (direction < 0 ? at > 0 : typed->text[at] != '\0') {
        at += (size_t)direction;
        if (((unsigned char)typed->text[at] & 0xC0U) != 0x80) {
            break;
        }
    }
    return at;
}

static void erase(typing *typed, size_t from, size_t to)
{
    from = typed->is_untouched ? 0 : from;
    to = typed->is_untouched ? strlen(typed->text) : to;
    memmove(typed->text + from, typed->text + to, strlen(typed->text + to) + 1);
    typed->caret = from;
}

static void insert(typing *typed, char byte)
{
    erase(typed, typed->caret, typed->caret);
    if (strlen(typed->text) + 1 < sizeof typed->text) {
        char *at = typed->text + typed->caret++;
        memmove(at + 1, at, strlen(at) + 1);
        *at = byte;
    }
}

static bool edit(typing *typed, int key)
{
    if (key >= ' ' && key < KEY_LEFT) {
        insert(typed, (char)key);
    } else if (key == KEY_BACKSPACE) {
        erase(typed, beside_caret(typed, -1), typed->caret);
    } else if (key == KEY_DELETE) {
        erase(typed, typed->caret, beside_caret(typed, +1));
    } else if (key == KEY_LEFT || key == KEY_RIGHT) {
        typed->caret = beside_caret(typed, key == KEY_LEFT ? -1 : +1);
    } else if (key == KEY_HOME || key == KEY_END) {
        typed->caret = key == KEY_HOME ? 0 : strlen(typed->text);
    } else {
        return false;
    }
    typed->is_untouched = false;
    *typed->error.message = '\0';
    return true;
}

void view_focus_next(view *state, field after)
{
    layout places;
    layout_of(state, &places);
    const part owner = state->overlay.kind != OVERLAY_NONE ? PART_OVERLAY : PART_SIDEBAR;
    field next = FIELD_NONE;
    bool is_next = false;
    for (const widget *each = places.widgets; each < widgets_end(&places); each++) {
        if (each->kind == WIDGET_FIELD && each->owner == owner) {
            next = next == FIELD_NONE || is_next ? (field)each->argument : next;
            is_next = (field)each->argument == after;
        }
    }
    if (next != FIELD_NONE) {
        view_focus(state, next);
    }
}

static bool type_path(view *state, int key)
{
    const size_t length = strlen(state->typing.text);
    if (key == KEY_TAB && state->overlay.listing.count > 0) {
        view_complete_path(state, 0);
    } else if (key == KEY_ENTER && state->pointer.x < 0) {
        view_follow_path(state);
    } else if (!edit(&state->typing, key)) {
        return false;
    } else if (length != strlen(state->typing.text)) {
        // A slash that starts a name starts a path from the root.
        char *root = strstr(state->typing.text, "//");
        if (root != NULL && key == '/') {
            erase(&state->typing, 0, (size_t)(root + 1 - state->typing.text));
            state->typing.caret = strlen(state->typing.text);
        }
        view_list_folder(state);
    }
    // Enter is now for the path, and not for a name that happens to be under the pointer.
    state->pointer = (mrc_xy){-1, -1};
    return true;
}

bool view_type(view *state, int key)
{
    const field focus = state->typing.focus;
    if (focus == FIELD_PATH) {
        return type_path(state, key);
    }
    if (key == KEY_ESCAPE || key == KEY_UNDO) {
        state->typing.focus = FIELD_NONE;
    } else if (key != KEY_ENTER && key != KEY_TAB) {
        edit(&state->typing, key);
    } else if (view_commit(state) && key == KEY_TAB) {
        view_focus_next(state, focus);
    }
    return true;
}
