/* A view as the options describe it. */
#ifndef MRC_VIEWER_START_H
#define MRC_VIEWER_START_H

#include "options.h"
#include "state/view.h"

/* NULL without memory. If the options cannot be followed it says why, and has `has_fallen_back`;
 * in place of a bad sample it shows the W pairs. */
view *view_start(const options *given);

#endif
