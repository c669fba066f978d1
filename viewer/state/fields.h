/* What the fields say, and what typing in them does. */
#ifndef MRC_VIEWER_FIELDS_H
#define MRC_VIEWER_FIELDS_H

#include "state/view.h"

void field_text(const view *state, field which, char text[longest_text]);

void view_focus(view *state, field which);

/* Takes what was typed, and ends the typing; or returns false, and says why beside the field. */
bool view_commit(view *state);

#endif
