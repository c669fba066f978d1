/* The window, and the only code that knows SDL. */
#ifndef MRC_VIEWER_WINDOW_H
#define MRC_VIEWER_WINDOW_H

#include "state/view.h"

bool window_has_display(void);

/* Returns when the user quits. With a `size` of 0 the window takes one that suits the screen. */
bool window_run(view *state, mrc_xy size, mrc_error *error);

#endif
