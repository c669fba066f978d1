/* What the keyboard and the mouse do. Places are in units of the page. */
#ifndef MRC_VIEWER_INPUT_H
#define MRC_VIEWER_INPUT_H

#include "state/view.h"

/* A key is an ASCII character or one of these. */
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
    KEY_ESCAPE
};

void view_key(view *state, int key);

/* The keyboard's repeat of a key that is held. Only keys that move something along take it. */
void view_key_repeated(view *state, int key);

typedef struct key_help {
    const char *keys, *effect;
} key_help;

/* Line `index` of the list of keys; its strings are NULL past the last. */
key_help view_key_help(size_t index);

void view_press(view *state, mrc_xy at);
void view_move(view *state, mrc_xy to);
void view_release(view *state);
void view_scroll(view *state, double notches);

#endif
