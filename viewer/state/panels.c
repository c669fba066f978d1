#include "state/panels.h"

#include "support/array.h"

void view_suit_panels(view *state)
{
    const bool is_search = state->events->background_count > 0;
    if (is_search && !view_shows(state, view_plot(state))) {
        state->motion.step = 0;
        state->panels.enlarged = PART_NONE;
        state->panels.on_desk |= PANEL(PART_HISTOGRAM);
        state->panels.pair = PANEL(PART_HISTOGRAM);
        state->sidebar.tab = TAB_CUTS;
    }
    if (state->panels.are_chosen) {
        return;
    }
    const unsigned event = PANEL(PART_COLLISION) | PANEL(PART_DISC);
    if (is_search) {
        state->panels.on_desk = event | PANEL(PART_HISTOGRAM);
        state->panels.pair = PANEL(PART_HISTOGRAM);
        state->sidebar.tab = TAB_CUTS;
    } else {
        state->panels.on_desk =
            event | PANEL(PART_REGION) | (state->events->path != NULL ? PANEL(PART_HISTOGRAM) : 0);
        state->panels.pair = event;
        state->panels.newest = PART_DISC;
        state->sidebar.tab = state->sidebar.tab == TAB_CUTS && state->events->count == 1
                                 ? TAB_POINT
                                 : state->sidebar.tab;
    }
    view_restage(state);
}

void view_choose_panels(view *state, unsigned panels)
{
    state->panels.are_chosen = true;
    state->panels.on_desk = panels;
    state->panels.pair = lowest_of(panels) | lowest_of(panels & ~lowest_of(panels));
    view_restage(state);
}

void view_bring_up(view *state, part panel)
{
    if (!view_shows(state, panel)) {
        const bool was_alone = state->panels.enlarged != PART_NONE || state->motion.step > 0;
        state->motion.step = 0;
        state->panels.enlarged = PART_NONE;
        state->panels.on_desk |= PANEL(panel);
        if ((state->panels.pair & PANEL(panel)) == 0) {
            state->panels.pair =
                PANEL(panel) | (was_alone ? 0 : main_panel_of(state, state->panels.pair));
        }
        state->panels.are_chosen = true;
        state->panels.newest = panel;
    }
    view_restage(state);
}

void view_toggle_panel(view *state, part panel)
{
    unsigned *panels = state->page.is_compact ? &state->panels.pair : &state->panels.on_desk;
    if (!view_shows(state, panel) || view_panels(state) != *panels) {
        state->motion.step = 0;
        state->panels.enlarged = PART_NONE;
        state->sidebar.is_open = false;
        view_bring_up(state, panel);
    } else if (*panels != PANEL(panel)) {
        *panels &= ~PANEL(panel);
        state->panels.are_chosen = true;
    }
}

void view_open_tab(view *state, tab which)
{
    const bool closes =
        state->page.is_compact && state->sidebar.is_open && state->sidebar.tab == which;
    state->sidebar.is_open = state->page.is_compact && !closes;
    state->sidebar.tab = which;
    state->sidebar.page = 0;
    if (state->page.is_compact) {
        state->motion.step = 0;
    }
    if (!closes && which != TAB_POINT && state->motion.step == 0) {
        view_bring_up(state, which == TAB_EVENT ? PART_COLLISION : view_plot(state));
    }
}

void view_turn_over(view *state)
{
    static const unsigned pairs[] = {PANEL(PART_COLLISION) | PANEL(PART_DISC),
                                     PANEL(PART_DISC) | PANEL(PART_REGION),
                                     PANEL(PART_SPACE) | PANEL(PART_DISC),
                                     PANEL(PART_REGION),
                                     PANEL(PART_HISTOGRAM),
                                     PANEL(PART_COLLISION)};
    if (!state->page.is_compact) {
        state->sidebar.tab = (state->sidebar.tab + 1) % tab_count;
        state->sidebar.page = 0;
        return;
    }
    size_t next = 0;
    for (size_t i = 0; i + 1 < MRC_COUNT(pairs); i++) {
        next = pairs[i] == view_panels(state) && state->motion.step == 0 ? i + 1 : next;
    }
    state->panels.pair = pairs[next];
    state->panels.are_chosen = true;
    state->motion.step = 0;
    state->panels.enlarged = PART_NONE;
    state->sidebar.is_open = false;
}
