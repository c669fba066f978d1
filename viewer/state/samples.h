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
void view_return_to_file(view *state, size_t row);

/* A cross section of 0 leaves the file's own. */
bool view_add_background(view *state, const char *path, double cross_section);
void view_remove_background(view *state, size_t layer);

/* Reads the sample and its backgrounds once more. On failure they stay as they are. */
bool view_read_again(view *state, const choice *chosen, const cut_list *cuts, mrc_error *error);

/* Remembers a file that could not be read, for the form of the selection; NULL forgets it. */
void view_note_refusal(view *state, const char *path);

/* For when the sample has been read to its end. Returns false if it was bad, and has given way. */
bool view_settle_sample(view *state);

/* With all its samples. */
void view_free(view *state);

#endif
