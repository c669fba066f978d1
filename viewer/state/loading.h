/* The work that goes on between frames: reading, counting, piling up and moving. */
#ifndef MRC_VIEWER_LOADING_H
#define MRC_VIEWER_LOADING_H

#include "state/view.h"

/* Loads and counts for about this long. Returns whether there is more to do. */
bool view_work(view *state, double seconds);

/* How long that may take in one frame. */
double view_time_for_work(const view *state, bool is_moving);

/* Moves a sweep, a step or a growing pile on. Returns whether anything is moving. */
bool view_animate(view *state, double seconds);

#endif
