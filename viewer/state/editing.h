/* Changes to the event. Each makes it the user's own, and can be undone. */
#ifndef MRC_VIEWER_EDITING_H
#define MRC_VIEWER_EDITING_H

#include "state/view.h"

/* What is shown, as a draft to change. */
draft view_draft_to_change(const view *state);

/* The second is for a drag, which is one step of the history however long it is. */
void view_take_draft(view *state, draft changed);
void view_replace_draft(view *state, draft changed);

/* Shows a thrown draft with its truth. The next throw goes on from its masses and its seed. */
void view_take_throw(view *state, draft thrown);

/* With `thrown_masses`, and the next seed. */
bool view_throw(view *state, mrc_error *error);

/* Takes R away, or gives the event a photon if it has none. */
void view_toggle_photon(view *state);

/* −1 undoes and +1 redoes. */
void view_undo(view *state, int direction);

#endif
