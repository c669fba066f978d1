/* What the fields say, and what typing in them does. */
#ifndef MRC_VIEWER_FIELDS_H
#define MRC_VIEWER_FIELDS_H

#include "state/view.h"

void field_text(const view *state, field which, char text[longest_text]);

void view_focus(view *state, field which);

/* Takes what was typed, and ends the typing; or returns false, and says why beside the field. */
bool view_commit(view *state);

/* In a slot, or in new_slot; an empty text removes it. A cut that needs more than the viewer keeps
 * of an event has the sample read again. */
bool view_put_cut(view *state, size_t slot, const char *text, mrc_error *error);

#endif
