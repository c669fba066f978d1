/* The view as text that brings it back: a link, a command, or a file. */
#ifndef MRC_VIEWER_LINK_H
#define MRC_VIEWER_LINK_H

#include "state/view.h"

/* All three are for free(), and NULL without memory. */

/* What follows the # of an address. It cannot name a file, so it holds a file's event itself. */
char *view_link(const view *state);

/* For a shell. */
char *view_command(const view *state);

/* The event for "csv", and the cuts as a file of regions for "txt". */
char *view_saved_text(const view *state, const char *extension);

#endif
