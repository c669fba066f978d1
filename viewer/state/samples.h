/* Which sample is shown, and the user's files that wait in the menu. */
#ifndef MRC_VIEWER_SAMPLES_H
#define MRC_VIEWER_SAMPLES_H

#include "state/view.h"

/* Takes over a sample that has just been opened, or NULL with the `error` that says why not.
 * Returns false, with the error shown and the events as they were, if it has no event. `number` is
 * the event to show, from 1; with 0 it is the first with a disc worth seeing. */
bool view_show(view *state, sample *events, size_t number, const mrc_error *error);
bool view_open_file(view *state, const char *path);
void view_open_preset(view *state, size_t index);
void view_return_to_file(view *state, size_t place);

/* For when the sample has been read to its end. Returns false if it was bad, and has given way. */
bool view_settle_sample(view *state);

/* With all its samples. */
void view_free(view *state);

#endif
