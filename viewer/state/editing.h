/* Changes to the event. Each makes it the user's own, and can be undone. */
#ifndef MRC_VIEWER_EDITING_H
#define MRC_VIEWER_EDITING_H

#include "state/view.h"

/* What is shown, as a draft to change. */
draft view_draft_to_change(const view *state);

/* The second is for a drag, which is one step of the history however long it is. */
void view_take_draft(view *state, draft changed);
void view_replace_draft(view *state, draft changed);

/* With `thrown_masses`. A seed of 0 takes the next. */
bool view_throw(view *state, uint64_t seed, mrc_error *error);

/* Takes R away, or gives the event a photon if it has none. */
void view_toggle_photon(view *state);

/* −1 undoes and +1 redoes. */
void view_undo(view *state, int direction);

#endif
