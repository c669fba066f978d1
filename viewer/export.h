/* The files that the viewer writes. */
#ifndef MRC_VIEWER_EXPORT_H
#define MRC_VIEWER_EXPORT_H

#include "state/view.h"

/* `size` is in pixels for PNG and in points otherwise; with a width of 0 a suitable one is taken.
 * `panel` may be PART_NONE for all, and `faults` NULL. */
bool export_view(const view *state, part panel, mrc_xy size, const char *path, mrc_faults *faults,
                 mrc_error *error);

/* Answers the view's request to export, under a name that is not yet taken, and tells the user. */
void export_on_request(view *state);

#endif
