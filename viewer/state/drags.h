/* What holding something in a panel's picture does. */
#ifndef MRC_VIEWER_DRAGS_H
#define MRC_VIEWER_DRAGS_H

#include "state/view.h"

/* Sets `held` to what is at this place; in a plot, a press beside the edges picks an event. */
void view_grab(view *state, part panel, mrc_box picture, mrc_xy at);

void view_drag(view *state, mrc_box picture, mrc_xy from, mrc_xy to);

#endif
