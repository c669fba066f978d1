/* Which panels are shown. */
#ifndef MRC_VIEWER_PANELS_H
#define MRC_VIEWER_PANELS_H

#include "state/view.h"

/* Takes the panels that suit the sample, unless the user has chosen some. A search always gets its
 * histogram. */
void view_suit_panels(view *state);

void view_choose_panels(view *state, unsigned panels);
void view_toggle_panel(view *state, part panel);

/* Makes sure that it can be seen, whatever has to give way. */
void view_bring_up(view *state, part panel);

/* On a compact page the tab takes the place of a panel, and asking for it again closes it. */
void view_open_tab(view *state, tab which);

/* The next tab on a desk, and otherwise the next pair of panels. */
void view_turn_over(view *state);

#endif
