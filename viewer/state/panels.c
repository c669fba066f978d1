#include "state/panels.h"

#include "support/array.h"

void view_suit_panels(view *state)
{
    const bool is_search = state->events->background_count > 0;
    if (is_search && !view_shows(state, view_plot(state))) {
        state->step = 0;
        state->enlarged = PART_NONE;
        state->panels |= PANEL(PART_HISTOGRAM);
        state->pair = PANEL(PART_HISTOGRAM);
        state->tab = TAB_CUTS;
    }
    if (state->has_chosen_panels) {
        return;
    }
    const unsigned event = PANEL(PART_COLLISION) | PANEL(PART_DISC);
    if (is_search) {
        state->panels = event | PANEL(PART_HISTOGRAM);
        state->pair = PANEL(PART_HISTOGRAM);
        state->tab = TAB_CUTS;
    } else {
        state->panels =
            event | PANEL(PART_REGION) | (state->events->path != NULL ? PANEL(PART_HISTOGRAM) : 0);
        state->pair = event;
        state->newest_panel = PART_DISC;
        state->tab = state->tab == TAB_CUTS && state->events->count == 1 ? TAB_POINT : state->tab;
    }
    view_restage(state);
}

void view_choose_panels(view *state, unsigned panels)
{
    state->has_chosen_panels = true;
    state->panels = panels;
    state->pair = lowest_of(panels) | lowest_of(panels & ~lowest_of(panels));
    view_restage(state);
}

void view_bring_up(view *state, part panel)
{
    if (!view_shows(state, panel)) {
        const bool was_alone = state->enlarged != PART_NONE || state->step > 0;
        state->step = 0;
        state->enlarged = PART_NONE;
        state->panels |= PANEL(panel);
        if ((state->pair & PANEL(panel)) == 0) {
            state->pair = PANEL(panel) | (was_alone ? 0 : chief_of(state, state->pair));
        }
        state->has_chosen_panels = true;
        state->newest_panel = panel;
    }
    view_restage(state);
}

void view_toggle_panel(view *state, part panel)
{
    unsigned *panels = state->is_compact ? &state->pair : &state->panels;
    if (!view_shows(state, panel) || view_panels(state) != *panels) {
        state->step = 0;
        state->enlarged = PART_NONE;
        state->sidebar_is_open = false;
        view_bring_up(state, panel);
    } else if (*panels != PANEL(panel)) {
        *panels &= ~PANEL(panel);
        state->has_chosen_panels = true;
    }
}

void view_open_tab(view *state, tab which)
{
    const bool closes = state->is_compact && state->sidebar_is_open && state->tab == which;
    state->sidebar_is_open = state->is_compact && !closes;
    state->tab = which;
    state->sidebar_page = 0;
    if (state->is_compact) {
        state->step = 0;
    }
    if (!closes && which != TAB_POINT && state->step == 0) {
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
    if (!state->is_compact) {
        state->tab = (state->tab + 1) % tab_count;
        state->sidebar_page = 0;
        return;
    }
    size_t next = 0;
    for (size_t i = 0; i + 1 < MRC_COUNT(pairs); i++) {
        next = pairs[i] == view_panels(state) && state->step == 0 ? i + 1 : next;
    }
    state->pair = pairs[next];
    state->has_chosen_panels = true;
    state->step = 0;
    state->enlarged = PART_NONE;
    state->sidebar_is_open = false;
}
