/* Any change of the view repaints everything, unless it is confined to the members listed here. So
 * a member that is added and forgotten costs time, and never leaves a stale picture. */
#include "paint/changes.h"

#include "paint/parts.h"
#include "panels/panel.h"
#include "support/array.h"

#include <string.h>

#define MEMBER(name) offsetof(view, name), sizeof(((view *)NULL)->name)
#define READOUTS (MARKS_OF(PART_SIDEBAR) | MARKS_OF(PART_STRIP))

/* What changes from frame to frame during a drag, an animation or a load. */
static const struct {
    size_t offset, size;
    unsigned followed_as; /* By the panels. */
    layers also_shown_in;
} frequent_changes[] = {
    {MEMBER(phi), FOLLOWS_POINT, READOUTS | MARKS_OF(PART_CARD)},
    {MEMBER(r), FOLLOWS_POINT, READOUTS | MARKS_OF(PART_CARD)},
    {MEMBER(motion.sweep_angle), 0, 0},
    {MEMBER(prior), FOLLOWS_PRIOR, READOUTS | BOTH_OF(PART_CARD)},
    {MEMBER(event_version), FOLLOWS_EVENT, READOUTS | BOTH_OF(PART_CARD)},
    {MEMBER(edits.drafts.drafts), 0, 0},
    {MEMBER(motion.step_lag), FOLLOWS_STAGE, 0},
    {MEMBER(counts), FOLLOWS_COUNTS, READOUTS},
    {MEMBER(stack_version), FOLLOWS_COUNTS,
     READOUTS | BACKDROP_OF(PART_SIDEBAR) | BOTH_OF(PART_BANNER)},
    {MEMBER(pile.map), FOLLOWS_PILE, MARKS_OF(PART_SIDEBAR)},
    {MEMBER(pile.size), FOLLOWS_PILE, READOUTS | BOTH_OF(PART_TOOLBAR)},
    {MEMBER(pile.cursor), 0, 0},
    {MEMBER(held), 0, 0},
    {MEMBER(remark), 0, MARKS_OF(PART_STRIP)},
    // This shows only through the widget that is pointed at, the status bar's text and the tooltip.
    {MEMBER(pointer), 0, 0},
};

static layers following(unsigned change)
{
    layers stale = 0;
    for (part each = 0; each < panel_count; each++) {
        stale |= (panel_of(each)->follows[BACKDROP] & change) != 0 ? BOTH_OF(each) : 0;
        stale |= (panel_of(each)->follows[MARKS] & change) != 0 ? MARKS_OF(each) : 0;
    }
    return stale;
}

/* Returns whether they differed. */
static bool catch_up(void *old, const void *new, size_t size)
{
    const bool differs = memcmp(old, new, size) != 0;
    if (differs) {
        memcpy(old, new, size);
    }
    return differs;
}

static layers stale_by_members(view *old, const view *state)
{
    layers stale = 0;
    for (size_t i = 0; i < MRC_COUNT(frequent_changes); i++) {
        const size_t offset = frequent_changes[i].offset;
        if (catch_up((char *)old + offset, (const char *)state + offset,
                     frequent_changes[i].size)) {
            stale |= following(frequent_changes[i].followed_as) | frequent_changes[i].also_shown_in;
        }
    }
    for (part each = 0; each < panel_count; each++) {
        const bool is_moved =
            catch_up(&old->cameras[each], &state->cameras[each], sizeof(mrc_camera));
        stale |= is_moved ? BOTH_OF(each) : 0;
    }
    // The scene, which comes last, is made of nothing but the rest.
    _Static_assert(offsetof(view, scene) + sizeof(mrc_scene) == sizeof(view), "scene is last");
    return catch_up(old, state, offsetof(view, scene)) ? ALL_LAYERS : stale;
}

static layers stale_by_events(last_frame *last, const view *state)
{
    const sample *events = state->events;
    const layers showing_count = BOTH_OF(PART_TOOLBAR) | BOTH_OF(PART_STATUS) |
                                 BOTH_OF(PART_OVERLAY) | READOUTS | following(FOLLOWS_COUNTS);
    layers stale = stack_event_count(events) != last->event_count ? showing_count : 0;
    last->event_count = stack_event_count(events);
    size_t loading = 0;
    for (size_t layer = 0; layer < stack_depth(events); layer++) {
        loading += stack_layer(events, layer)->is_loading ? 1 : 0;
    }
    // These change the layout or a button.
    const size_t facts[] = {loading,
                            stack_depth(events),
                            events->has_truth,
                            events->warning_count,
                            view_draft(state)->is_own,
                            view_has_truth(state),
                            state->scene.recoil.e > 0};
    _Static_assert(sizeof facts == sizeof last->sample_facts, "each fact is kept");
    stale |= catch_up(last->sample_facts, facts, sizeof facts) ? ALL_LAYERS : 0;
    return stale;
}

static layers stale_by_pointer(last_frame *last, const view *state, const layout *places)
{
    const widget *pointed_at = layout_widget_at(places, state->pointer);
    const part owner = pointed_at != NULL ? pointed_at->owner : PART_NONE;
    const mrc_xy corner = pointed_at != NULL ? mrc_box_at(pointed_at->box, 0, 0) : (mrc_xy){0, 0};
    const mrc_phrase status = status_text(state, places);
    layers stale = strcmp(status.text, last->status.text) != 0 ? BOTH_OF(PART_STATUS) : 0;
    if (owner != last->pointed_part || mrc_xy_distance(corner, last->pointed_corner) > 0) {
        stale |= (MARKS_OF(owner) | MARKS_OF(last->pointed_part)) & ~MARKS_OF(PART_NONE);
    }
    last->pointed_part = owner;
    last->pointed_corner = corner;
    last->status = status;
    return stale;
}

layers stale_layers(last_frame *last, const view *state, const layout *places)
{
    return stale_by_members(&last->state, state) | stale_by_events(last, state) |
           stale_by_pointer(last, state, places);
}
