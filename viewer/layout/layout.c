#include "layout/layout.h"

#include "layout/contents.h"
#include "panels/panel.h"

#include <string.h>

static const double sidebar_width = 256;

static double gap_of(const view *state)
{
    return state->page.is_compact ? 4 : 8;
}

/* Cuts a part off one side of the room, and a gap after it. */
static mrc_box cut_off(const view *state, mrc_box (*side)(mrc_box *, double), mrc_box *room,
                       double size)
{
    const mrc_box strip = side(room, size);
    side(room, gap_of(state));
    return strip;
}

static double relative_width(const view *state, part panel)
{
    return state->page.is_compact ? 1 : panel_of(panel)->relative_width;
}

static void place_row(const view *state, mrc_box room, const part *panels, size_t count,
                      mrc_box *parts)
{
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        total += relative_width(state, panels[i]);
    }
    const double unit = (room.width - gap_of(state) * ((double)count - 1)) / total;
    for (size_t i = 0; i < count; i++) {
        parts[panels[i]] =
            cut_off(state, mrc_box_cut_left, &room, unit * relative_width(state, panels[i]));
    }
}

static void place_panels(const view *state, mrc_box room, mrc_box *parts)
{
    // In a search the sample matters more than the event.
    const unsigned first = state->events->background_count > 0 ? PART_HISTOGRAM : 0;
    part panels[panel_count];
    size_t count = 0;
    for (unsigned i = 0; i < panel_count; i++) {
        const part each = (part)((first + i) % panel_count);
        panels[count] = each;
        count += view_shows(state, each) ? 1 : 0;
    }
    size_t on_top = count / 2;
    if (count == 1 || (count == 2 && room.width > 1.1 * room.height)) {
        place_row(state, room, panels, count, parts);
        return;
    }
    if (count == 3 && panel_axes(panels[0]) == 0) {
        parts[panels[0]] = cut_off(state, mrc_box_cut_left, &room, 0.49 * room.width);
        parts[panels[1]] = cut_off(state, mrc_box_cut_top, &room, 0.59 * room.height);
        parts[panels[2]] = room;
        return;
    }
    on_top += count == 5 && panels[2] == PART_DISC ? 1 : 0;
    const double share = count == 2 ? 0.5 : 0.57;
    place_row(state, cut_off(state, mrc_box_cut_top, &room, share * room.height), panels, on_top,
              parts);
    place_row(state, room, panels + on_top, count - on_top, parts);
}

static bool has_banner(const view *state)
{
    return state->task.challenge != CHALLENGE_NONE ||
           (state->task.tip > 0 && state->motion.step == 0);
}

/* These return the room that is left for the panels. */

static mrc_box place_desk(const view *state, mrc_box room, mrc_box *parts)
{
    const double gap = gap_of(state);
    if (!state->page.is_export) {
        room.height += gap / 2;
        parts[PART_STATUS] = mrc_box_cut_bottom(&room, 24);
        mrc_box_cut_bottom(&room, gap / 2);
    }
    parts[PART_SIDEBAR] = cut_off(state, mrc_box_cut_right, &room, sidebar_width);
    if (has_banner(state)) {
        parts[PART_BANNER] = cut_off(state, mrc_box_cut_top, &room,
                                     state->task.tip > 0 && state->task.tip < search_tip ? 40 : 58);
    }
    if (state->motion.step > 0) {
        parts[PART_CARD] = cut_off(state, mrc_box_cut_bottom, &room, 204);
    }
    return room;
}

static mrc_box place_compact(const view *state, mrc_box room, mrc_box *parts)
{
    const bool is_wide = room.width > 1.25 * room.height;
    const bool is_narrow = room.width < 520;
    if (state->motion.step > 0) {
        parts[PART_CARD] =
            is_wide ? cut_off(state, mrc_box_cut_right, &room, fmax(190, 0.3 * room.width))
                    : cut_off(state, mrc_box_cut_bottom, &room, fmin(0.4 * room.height, 190));
        return room;
    }
    if (has_banner(state)) {
        const double for_buttons = state->task.challenge != CHALLENGE_NONE ? 20 : 0;
        parts[PART_BANNER] = cut_off(state, mrc_box_cut_top, &room,
                                     (is_narrow ? 64 + for_buttons : 44) + for_buttons);
    }
    parts[PART_STRIP] = cut_off(state, mrc_box_cut_bottom, &room, is_narrow ? 60 : 40);
    if (state->sidebar.is_open) {
        parts[PART_SIDEBAR] = is_wide
                                  ? cut_off(state, mrc_box_cut_right, &room, sidebar_width)
                                  : cut_off(state, mrc_box_cut_bottom, &room,
                                            fmax(0.5 * room.height, fmin(room.height - 120, 230)));
    }
    return room;
}

static void place_insides(const view *state, layout *places)
{
    memcpy(places->insides, places->parts, sizeof places->parts);
    for (part each = 0; each < panel_count; each++) {
        mrc_box *inside = &places->insides[each];
        const panel_type *type = panel_of(each);
        places->notes[each] = mrc_box_cut_bottom(
            inside, type->note_height != NULL ? type->note_height(state, *inside) : 0);
        // The card names the step, and the hall needs the room.
        const double height =
            state->page.is_compact ? (state->motion.step > 0 ? 4 : 26) : heading_height;
        places->titles[each] = mrc_box_cut_top(inside, height);
        inside->y -= 4;
        inside->height += 4;
        *inside =
            state->page.is_compact ? mrc_box_inset(*inside, 5, 4) : mrc_box_inset(*inside, 8, 6);
    }
}

void layout_of(const view *state, layout *places)
{
    mrc_box *parts = places->parts;
    memset(parts, 0, sizeof places->parts);
    mrc_box room = {0, 0, state->page.size.x, state->page.size.y};
    if (!state->page.is_presenting && !state->page.is_bare) {
        parts[PART_TOOLBAR] = mrc_box_cut_top(&room, 46);
    }
    room = mrc_box_inset(room, gap_of(state), gap_of(state));
    place_panels(state, (state->page.is_compact ? place_compact : place_desk)(state, room, parts),
                 parts);
    place_insides(state, places);
    places->widget_count = 0;
    layout_add_bars(state, places);
    layout_add_sidebar(state, places);
    layout_add_overlay(state, places);
}

part layout_part_at(const layout *places, mrc_xy point)
{
    const bool has_overlay = places->parts[PART_OVERLAY].width > 0;
    for (part each = has_overlay ? PART_OVERLAY : 0; each < PART_NONE; each++) {
        if (places->parts[each].width > 0 && mrc_box_contains(places->parts[each], point)) {
            return each;
        }
    }
    return PART_NONE;
}

const widget *layout_widget_at(const layout *places, mrc_xy point)
{
    const part under = layout_part_at(places, point);
    for (const widget *each = places->widgets; each < widgets_end(places); each++) {
        if (each->owner == under && each->kind < WIDGET_LABEL &&
            mrc_box_contains(each->box, point)) {
            return each;
        }
    }
    return NULL;
}
