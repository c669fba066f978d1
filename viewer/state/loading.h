/* The work that goes on between frames: reading, counting, piling up and moving. */
#ifndef MRC_VIEWER_LOADING_H
#define MRC_VIEWER_LOADING_H

#include "state/view.h"

/* Loads and counts for about this long. Returns whether there is more to do. */
bool view_work(view *state, double seconds);

/* Moves a sweep or a growing pile on. Returns whether anything is moving. */
bool view_animate(view *state, double seconds);

#endif
