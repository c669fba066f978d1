#include "state/layout.h"

#include "draw/plots/bars.h"

#include <string.h>

static const double gap = 8;
static const double toolbar_height = 46;
static const double status_height = 24;
static const double sidebar_width = 236;
static const double card_height = 204;
static const double note_height = 74;

static mrc_box cut_column(mrc_box *row, double width)
{
    const mrc_box column = mrc_box_cut_left(row, width);
    mrc_box_cut_left(row, gap);
    return column;
}

static void place_panels(const view *state, mrc_box room, mrc_box *parts)
{
    if (state->step > 0) {
        parts[PART_CARD] = mrc_box_cut_bottom(&room, card_height);
        mrc_box_cut_bottom(&room, gap);
    }
    if (state->enlarged != PART_NONE) {
        parts[state->enlarged] = room;
        return;
    }
    if (state->step > 0 && state->step < MRC_STAGE_DISC) {
        parts[PART_SPACE] = room;
        return;
    }
    if (state->step == 0) {
        mrc_box row = mrc_box_cut_bottom(&room, 0.37 * room.height);
        mrc_box_cut_bottom(&room, gap);
        parts[PART_CURVES] = cut_column(&row, 0.44 * row.width);
        parts[PART_REGION] = cut_column(&row, (row.width - gap) / 2);
        parts[PART_HISTOGRAM] = row;
    }
    parts[PART_SPACE] = cut_column(&room, 0.585 * room.width);
    parts[PART_DISC] = room;
}

static mrc_box centred(mrc_xy page, double width, double height)
{
    return (mrc_box){(page.x - width) / 2, (page.y - height) / 2, width, height};
}

const char *message_text(const view *state)
{
    if (state->overlay == OVERLAY_MESSAGE) {
        return state->message.message;
    }
    return state->events->warning_count > 0 ? state->events->warnings
                                            : "There are no warnings about this sample.";
}

/* The layout has no fonts, so it guesses the lines. The type shrinks if that was too few. */
static mrc_box message_box(const view *state)
{
    const size_t letters_to_a_line = 80;
    size_t lines = 0;
    for (const char *text = message_text(state); *text != '\0'; text += *text == '\n' ? 1 : 0) {
        const size_t length = strcspn(text, "\n");
        lines += 1 + length / letters_to_a_line;
        text += length;
    }
    const double height = 110 + 25 * (double)lines;
    const double highest = state->size.y - 100;
    return centred(state->size, height < highest ? 860 : 1120, fmin(height, highest));
}

void layout_of(const view *state, layout *places)
{
    mrc_box *parts = places->parts;
    for (part each = PART_SPACE; each < PART_NONE; each++) {
        parts[each] = (mrc_box){0};
    }
    mrc_box room = {0, 0, state->size.x, state->size.y};
    parts[PART_TOOLBAR] = mrc_box_cut_top(&room, toolbar_height);
    room = mrc_box_inset(room, gap, gap);
    if (!state->is_still) {
        room.height += gap / 2;
        parts[PART_STATUS] = mrc_box_cut_bottom(&room, status_height);
        mrc_box_cut_bottom(&room, gap / 2);
    }
    parts[PART_SIDEBAR] = mrc_box_cut_right(&room, sidebar_width);
    mrc_box_cut_right(&room, gap);
    place_panels(state, room, parts);
    mrc_box disc = parts[PART_DISC];
    const bool has_note = state->shows_truth && state->events->has_truth && disc.width > 0;
    places->truth_note = has_note ? mrc_box_cut_bottom(&disc, note_height) : (mrc_box){0};

    if (state->overlay == OVERLAY_HELP) {
        parts[PART_OVERLAY] = centred(state->size, 940, 644);
    } else if (state->overlay == OVERLAY_GO_TO) {
        parts[PART_OVERLAY] = centred(state->size, 420, 120);
    } else if (state->overlay == OVERLAY_MESSAGE || state->overlay == OVERLAY_WARNINGS) {
        parts[PART_OVERLAY] = message_box(state);
    }
    layout_add_widgets(state, places);
}

mrc_box layout_picture(const layout *places, part panel)
{
    mrc_box box = places->parts[panel];
    mrc_box_cut_top(&box, panel_heading - 4);
    mrc_box_cut_bottom(&box, panel == PART_DISC ? places->truth_note.height : 0);
    return mrc_box_inset(box, 8, 6);
}

part layout_part_at(const layout *places, mrc_xy point)
{
    const bool has_overlay = places->parts[PART_OVERLAY].width > 0;
    for (part each = has_overlay ? PART_OVERLAY : PART_SPACE; each < PART_NONE; each++) {
        if (places->parts[each].width > 0 && mrc_box_contains(places->parts[each], point)) {
            return each;
        }
    }
    return PART_NONE;
}

const widget *layout_widget_at(const layout *places, mrc_xy point)
{
    const part under = layout_part_at(places, point);
    for (size_t i = 0; i < places->widget_count; i++) {
        if (places->widgets[i].owner == under && mrc_box_contains(places->widgets[i].box, point)) {
            return &places->widgets[i];
        }
    }
    return NULL;
}

mrc_box slider_track(const widget *of)
{
    return (mrc_box){of->box.x + 8, mrc_box_bottom(of->box) - 11, of->box.width - 16, 0};
}

mrc_axes histogram_axes_in(mrc_box picture, const view *state)
{
    const mrc_histogram *histogram = &state->tally.histogram;
    mrc_axis events = mrc_axis_for_weights(histogram, 1, "events");
    events.high = fmax(events.high, 4);
    mrc_box_cut_top(&picture, histogram_caption);
    return mrc_axes_in(
        picture,
        (mrc_axis){histogram->low, histogram->high, .title = variable_title(state->tally.which)},
        events);
}
