#include "paint/parts.h"

#include "paint/contents.h"
#include "panels/panel.h"
#include "state/challenges.h"

#include <inttypes.h>

static const double corner = 6;

mrc_phrase status_text(const view *state, const layout *places)
{
    const widget *pointed_at = layout_widget_at(places, state->pointer);
    const part under = layout_part_at(places, state->pointer);
    if (*state->remark.text != '\0') {
        return state->remark;
    }
    if (pointed_at != NULL) {
        return mrc_phrase_of("%s", pointed_at->hint);
    }
    if (under >= panel_count) {
        return mrc_phrase_of("Point at anything to read about it, or press ? for help.");
    }
    const panel_type *type = panel_of(under);
    const mrc_phrase here = type->hint_at != NULL
                                ? type->hint_at(state, places->insides[under], state->pointer)
                                : (mrc_phrase){""};
    return *here.text != '\0' ? here : mrc_phrase_of("%s", type->hint);
}

static void paint_status(mrc_canvas *canvas, const view *state, const layout *places)
{
    const mrc_theme *theme = canvas->theme;
    mrc_box box = mrc_box_inset(places->insides[PART_STATUS], 4, 0);
    const sample *loading = stack_loading(state->events);
    if (loading != NULL) {
        mrc_box bar = mrc_box_inset(mrc_box_cut_right(&box, 180), 0, 8);
        mrc_text(canvas, mrc_style_of(mrc_small, theme->ink),
                 mrc_box_at(mrc_box_cut_right(&box, 70), 0.88, 0.5), mrc_right, "loading");
        mrc_draw_box(canvas, bar, 4, theme->grid);
        bar.width *= fmax(0, sample_progress(loading));
        mrc_draw_box(canvas, bar, 4, theme->plane);
    }
    const bool is_remark = *state->remark.text != '\0';
    mrc_text_fitted(canvas,
                    is_remark ? mrc_bold(mrc_small, theme->ink)
                              : mrc_style_of(mrc_small, theme->faint_ink),
                    box, mrc_left, status_text(state, places).text);
}

/* An export has no buttons to name the sample and the event. */
static void paint_title(mrc_canvas *canvas, const view *state, mrc_box box)
{
    box = mrc_box_inset(box, 18, 0);
    mrc_text_fitted(canvas, mrc_style_of(mrc_normal, canvas->theme->ink),
                    mrc_box_cut_right(&box, 0.3 * box.width), mrc_right,
                    view_event_name(state).text);
    mrc_text_fitted(canvas, mrc_bold(mrc_large, canvas->theme->ink), box, mrc_left,
                    view_title(state));
}

static void paint_panel(mrc_canvas *canvas, const view *state, const layout *places, part which)
{
    mrc_box title = mrc_box_inset(places->titles[which], 5, 0);
    if (title.height > 20) {
        paint_if_room(canvas, mrc_bold(usual_size(state), canvas->theme->ink), &title, 0,
                      panel_of(which)->title);
    }
    if (places->notes[which].height > 0) {
        panel_of(which)->paint_note(canvas, places->notes[which], state);
    }
    canvas->bounds = places->insides[which];
    panel_of(which)->paint(canvas, canvas->bounds, state, BACKDROP);
}

static void paint_message(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    const bool is_of_warnings = state->overlay.kind == OVERLAY_WARNINGS;
    if (is_of_warnings) {
        mrc_text(canvas, mrc_bold(mrc_large, theme->visible),
                 mrc_box_at(mrc_box_cut_top(&box, 32), 0, 0.45), mrc_left, "Warnings");
    }
    const mrc_style style = {
        {.size = state->page.is_compact ? mrc_small + 1 : mrc_normal + 1, .literal = true},
        theme->ink};
    mrc_box_cut_top(&box, is_of_warnings ? 0 : 8);
    const mrc_box margin = mrc_box_cut_left(&box, 18);
    const double height = paint_fitted_paragraph(canvas, style, box, message_text(state));
    mrc_draw_box(canvas, (mrc_box){margin.x, margin.y, 4, height}, 2, theme->visible);
}

static void paint_overlay(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    if (state->overlay.kind == OVERLAY_MESSAGE || state->overlay.kind == OVERLAY_WARNINGS) {
        paint_message(canvas, state, box);
    } else if (state->overlay.kind == OVERLAY_GO_TO) {
        mrc_text(canvas, mrc_bold(mrc_large + 4, theme->ink), mrc_box_at(box, 0.5, 0.3), mrc_centre,
                 state->overlay.number > 0
                     ? mrc_phrase_of("Go to event %" PRIu64, state->overlay.number).text
                     : "Go to event …");
        mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink), mrc_box_at(box, 0.5, 0.8),
                 mrc_centre,
                 mrc_phrase_of("Type a number from 1 to %zu, then Enter.", view_layer(state)->count)
                     .text);
    }
}

static mrc_colour ground_of(const view *state, part which)
{
    const mrc_theme *theme = view_theme(state);
    const bool is_won = state->task.challenge != CHALLENGE_NONE && state->task.is_solved;
    return which == PART_BANNER
               ? mrc_mix(theme->paper, is_won ? theme->invisible : theme->truth, 0.18)
               : theme->paper;
}

void paint_part_backdrop(mrc_canvas *canvas, const view *state, const layout *places, part which)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_box box = places->parts[which];
    const mrc_box inside = places->insides[which];
    mrc_canvas_begin(canvas, box);
    if (which == PART_OVERLAY) {
        mrc_draw_box(canvas, mrc_box_inset(box, -3, -3), corner + 3, mrc_fade(theme->ink, 0.22));
    }
    if (which != PART_STATUS) {
        mrc_draw_box(canvas, box, which == PART_TOOLBAR ? 0 : corner, ground_of(state, which));
    }
    for (size_t i = 0; i < places->widget_count; i++) {
        if (places->widgets[i].owner == which) {
            paint_widget(canvas, state, &places->widgets[i]);
        }
    }
    if (which < panel_count) {
        paint_panel(canvas, state, places, which);
    } else if (which == PART_BANNER) {
        paint_centred_paragraph(
            canvas, mrc_style_of(state->page.is_compact ? mrc_small : mrc_normal, theme->ink),
            inside, banner_text(state));
    } else if (which == PART_CARD) {
        (state->page.is_compact ? paint_short_card : paint_step_card)(canvas, state, inside);
    } else if (which == PART_STATUS) {
        paint_status(canvas, state, places);
    } else if (which == PART_OVERLAY) {
        paint_overlay(canvas, state, inside);
    } else if (which == PART_TOOLBAR && state->page.is_export) {
        paint_title(canvas, state, box);
    }
}

void paint_part_marks(mrc_canvas *canvas, const view *state, const layout *places, part which)
{
    canvas->bounds = which < panel_count ? places->insides[which] : places->parts[which];
    if (which < panel_count) {
        panel_of(which)->paint(canvas, canvas->bounds, state, MARKS);
    } else if (which == PART_STRIP) {
        paint_strip(canvas, state, places->insides[which]);
    } else if (which == PART_CARD && state->page.is_compact) {
        paint_short_card_marks(canvas, state, places->insides[which]);
    }
    for (size_t i = 0; i < places->widget_count; i++) {
        if (places->widgets[i].owner == which) {
            paint_widget_marks(canvas, state, &places->widgets[i]);
        }
    }
    const widget *pointed_at = layout_widget_at(places, state->pointer);
    if (pointed_at != NULL && pointed_at->owner == which && pointed_at->kind <= WIDGET_ITEM &&
        !state->page.is_export) {
        mrc_draw_box(canvas, pointed_at->box, 5, mrc_fade(canvas->theme->plane, 0.18));
    }
}

void paint_everything(mrc_canvas *canvas, const view *state)
{
    layout places;
    layout_of(state, &places);
    mrc_clear(canvas, canvas->theme->desk);
    for (part each = 0; each < PART_NONE; each++) {
        if (places.parts[each].width > 0) {
            paint_part_backdrop(canvas, state, &places, each);
            paint_part_marks(canvas, state, &places, each);
        }
    }
}
