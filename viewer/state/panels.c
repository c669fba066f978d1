#include "state/panels.h"

#include "state/input.h"
#include "support/array.h"

static const struct {
    const char *title, *hint;
} about[panel_count] = {
    {"The collision", "Drag a ring to change what was seen, or the green point to change what was "
                      "not. Drag elsewhere to turn the picture."},
    {"Momentum space",
     "Drag to orbit, or drag I itself; the wheel zooms. The visible triangle lies on the grid."},
    {"The disc, face on",
     "Drag I. Every point of the disc is a complete event that fits what was measured."},
    {"The masses along *φ* and *r*",
     "Drag to change φ or r. The curves never cross the dashed bounds."},
    {"Allowed masses",
     "The pairs of masses that this event allows. Drag to find the I that has them."},
    {"The sample", "Drag a handle inwards to cut, and out of the picture to undo that. Click a bin "
                   "to go to one of its events."},
    {"Two variables", "Drag a handle inwards to cut. The orange dot is this event; click a cell to "
                      "go to one of its own."},
};

const char *panel_title(part panel)
{
    return about[panel].title;
}

const char *panel_hint(part panel)
{
    return about[panel].hint;
}

static unsigned lowest_of(unsigned panels)
{
    return panels & (~panels + 1);
}

/* The newest if it is one of them. */
static unsigned chief_of(const view *state, unsigned panels)
{
    return (panels & PANEL(state->newest_panel)) != 0 ? PANEL(state->newest_panel)
                                                      : lowest_of(panels);
}

unsigned view_panels(const view *state)
{
    if (state->enlarged != PART_NONE) {
        return PANEL(state->enlarged);
    }
    if (state->step > 0 && state->is_compact) {
        return PANEL(state->step < MRC_STAGE_MASSES ? PART_SPACE : PART_DISC);
    }
    if (state->step > 0) {
        return PANEL(PART_SPACE) | (state->step < MRC_STAGE_DISC ? 0 : PANEL(PART_DISC));
    }
    if (!state->is_compact) {
        return state->panels;
    }
    return state->sidebar_is_open ? chief_of(state, state->pair) : state->pair;
}

void view_suit_panels(view *state)
{
    const bool is_search = state->events->background_count > 0;
    if (is_search && !view_shows(state, PART_HISTOGRAM) && !view_shows(state, PART_SCATTER)) {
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
        const part beside = which == TAB_EVENT ? PART_COLLISION : PART_HISTOGRAM;
        view_bring_up(state,
                      which == TAB_CUTS && view_shows(state, PART_SCATTER) ? PART_SCATTER : beside);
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

void view_present(view *state, bool is_presenting)
{
    state->is_presenting = is_presenting;
    state->is_revealed = state->sidebar_is_open = false;
    state->tip = 0;
    view_release(state);
    const double old_scale = state->scale;
    view_resize_dense(state, state->pixels.x, state->pixels.y, state->density);
    state->pointer.x *= old_scale / state->scale;
    state->pointer.y *= old_scale / state->scale;
}
