/* Any change of the view repaints everything, unless it is confined to the members listed here. So
 * a member that is added and forgotten costs time, and never leaves a stale picture. */
#include "paint/changes.h"

#include "paint/parts.h"
#include "support/array.h"

#include <string.h>

#define MEMBER(name) offsetof(view, name), sizeof(((view *)NULL)->name)
#define FOLLOWING_I                                                                                \
    (MARKS_OF(PART_COLLISION) | MARKS_OF(PART_SPACE) | MARKS_OF(PART_DISC) |                       \
     MARKS_OF(PART_CURVES) | MARKS_OF(PART_REGION) | MARKS_OF(PART_SIDEBAR) |                      \
     MARKS_OF(PART_STRIP) | MARKS_OF(PART_CARD))
#define FOLLOWING_DISC                                                                             \
    (FOLLOWING_I | BACKDROP_OF(PART_SPACE) | BACKDROP_OF(PART_DISC) | BACKDROP_OF(PART_CURVES) |   \
     BACKDROP_OF(PART_REGION) | BACKDROP_OF(PART_CARD) | MARKS_OF(PART_HISTOGRAM) |                \
     MARKS_OF(PART_SCATTER))
#define FOLLOWING_COUNTS                                                                           \
    (BOTH_OF(PART_HISTOGRAM) | BOTH_OF(PART_SCATTER) | MARKS_OF(PART_SIDEBAR) |                    \
     MARKS_OF(PART_STRIP))

/* What changes from frame to frame during a drag, an animation or a load. */
static const struct {
    size_t offset, size;
    layers shown_in;
} lively[] = {
    {MEMBER(phi), FOLLOWING_I},
    {MEMBER(r), FOLLOWING_I},
    {MEMBER(sweep_angle), 0},
    {MEMBER(prior), FOLLOWING_DISC},
    {MEMBER(event_version), FOLLOWING_DISC | BACKDROP_OF(PART_COLLISION)},
    {MEMBER(drafts.drafts), 0},
    {MEMBER(camera), BOTH_OF(PART_SPACE)},
    {MEMBER(step_lag), BOTH_OF(PART_SPACE)},
    {MEMBER(lab_camera), BOTH_OF(PART_COLLISION)},
    {MEMBER(tally), FOLLOWING_COUNTS},
    {MEMBER(stack_version), FOLLOWING_COUNTS | BACKDROP_OF(PART_SIDEBAR) | BOTH_OF(PART_BANNER)},
    {MEMBER(pile), BOTH_OF(PART_REGION) | MARKS_OF(PART_SIDEBAR)},
    {MEMBER(pile_size),
     BOTH_OF(PART_REGION) | MARKS_OF(PART_SIDEBAR) | MARKS_OF(PART_STRIP) | BOTH_OF(PART_TOOLBAR)},
    {MEMBER(pile_cursor), 0},
    {MEMBER(held), 0},
    {MEMBER(remark), MARKS_OF(PART_STRIP)},
    // This shows only through the widget that is pointed at, the status bar's text and the tooltip.
    {MEMBER(pointer), 0},
};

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
    for (size_t i = 0; i < MRC_COUNT(lively); i++) {
        const size_t offset = lively[i].offset;
        if (catch_up((char *)old + offset, (const char *)state + offset, lively[i].size)) {
            stale |= lively[i].shown_in;
        }
    }
    // The scene, which comes last, is made of nothing but the rest.
    _Static_assert(offsetof(view, scene) + sizeof(mrc_scene) == sizeof(view), "scene is last");
    return catch_up(old, state, offsetof(view, scene)) ? ALL_LAYERS : stale;
}

static layers stale_by_events(last_frame *last, const view *state)
{
    const sample *events = state->events;
    const layers showing_count =
        BOTH_OF(PART_TOOLBAR) | BOTH_OF(PART_STATUS) | BOTH_OF(PART_OVERLAY) | FOLLOWING_COUNTS;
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
