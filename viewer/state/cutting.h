/* Moving the edges of cuts, and going through the events that pass them. */
#ifndef MRC_VIEWER_CUTTING_H
#define MRC_VIEWER_CUTTING_H

#include "state/view.h"

/* The window on one axis of the plots. */
window view_window(const view *state, size_t axis);

/* The present event's value on that axis. */
double view_plotted_value(const view *state, size_t axis);

/* Puts an edge at the round number nearest to `value`. Beyond the end of the axis it is gone. */
void view_move_edge(view *state, size_t axis, size_t side, double value);

/* −1 or +1. The second goes to the first or the last. */
void view_next_event(view *state, int direction);
void view_end_event(view *state, int end);

/* Goes to the next event in the bin that holds values.x, or with `in_cell` in that cell. */
void view_pick_event(view *state, mrc_xy values, bool in_cell);

/* After a new cut: moves on from an event that fails it. */
void view_keep_to_passing(view *state);

/* Remarks on it if the event fails a cut. */
void view_name_failed_cut(view *state);

#endif
