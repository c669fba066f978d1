/* What the keyboard and the mouse do. Places are in units of the page. */
#ifndef MRC_VIEWER_INPUT_H
#define MRC_VIEWER_INPUT_H

#include "state/view.h"

/* A key is a byte of UTF-8 or one of these. */
enum {
    KEY_LEFT = 256,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_ENTER,
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_TAB,
    KEY_UNDO,
    KEY_REDO,
    KEY_OPEN,
    KEY_PRESENT,
    KEY_ESCAPE
};

void view_key(view *state, int key);

/* The keyboard's repeat of a key that is held. Only keys that move something along take it. */
void view_key_repeated(view *state, int key);

/* Whether a field or an event's number waits for text. Only then should a host paste, or bring up
 * a keyboard. */
bool view_is_typing(const view *state);

/* What view_key() does while a field has the focus. Returns false if the key is not for it. */
bool view_type(view *state, int key);

/* The field after this one, or else the first. */
void view_focus_next(view *state, field after);

typedef struct key_help {
    const char *keys, *effect;
} key_help;

/* Line `index` of the list of keys; its strings are NULL past the last. */
key_help view_key_help(const view *state, size_t index);

void view_press(view *state, mrc_xy at);
void view_move(view *state, mrc_xy to);
void view_release(view *state);
void view_scroll(view *state, double notches);

#endif
