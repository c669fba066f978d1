/* Choosing a file, and changing the selection. */
#ifndef MRC_VIEWER_DIALOGS_H
#define MRC_VIEWER_DIALOGS_H

#include "state/view.h"

void view_browse(view *state, file_wanted purpose);

/* After the path has been changed. */
void view_list_folder(view *state);

/* Puts this name of the listing at the end of the path. */
void view_complete_path(view *state, size_t index);

/* Opens the path, as a folder or as a file. */
void view_follow_path(view *state);

/* For the sample, or for the file that was refused last. */
void view_open_form(view *state, bool is_for_refused);

/* A kind of mrc_visible; MRC_VISIBLE_PARENTS stands for taus. */
void view_choose_visible(view *state, mrc_visible kind);
void view_apply_form(view *state);

#endif
