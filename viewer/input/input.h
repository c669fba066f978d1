/* What the keyboard and the mouse do. Places are in units of the page. */
#ifndef MRC_VIEWER_INPUT_INPUT_H
#define MRC_VIEWER_INPUT_INPUT_H

#include "layout/help.h"
#include "state/drags.h"

void view_do(view *state, action what, int argument);
void view_present(view *state, bool is_presenting);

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

void view_press(view *state, mrc_xy at);
void view_move(view *state, mrc_xy to);
void view_scroll(view *state, double notches);

/* Returns false if that part has only one page. */
bool view_turn_page(view *state, const layout *places, part owner, bool goes_on);

#endif
