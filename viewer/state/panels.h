/* Which panels are shown. */
#ifndef MRC_VIEWER_PANELS_H
#define MRC_VIEWER_PANELS_H

#include "state/view.h"

#define PANEL(which) (1U << (unsigned)(which))
enum { all_panels = PANEL(panel_count) - 1 };

/* The set that is on the page now. */
unsigned view_panels(const view *state);

static inline bool view_shows(const view *state, part panel)
{
    return (view_panels(state) & PANEL(panel)) != 0;
}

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

void view_present(view *state, bool is_presenting);

const char *panel_title(part panel);
const char *panel_hint(part panel);

#endif
