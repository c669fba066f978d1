#include "paint/parts.h"

#include "draw/event/region.h"
#include "paint/overlays.h"
#include "paint/pictures.h"
#include "paint/readouts.h"
#include "paint/step_card.h"
#include "paint/widgets.h"
#include "state/challenges.h"
#include "state/panels.h"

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
    if (under == PART_REGION && view_pile(state) != NULL) {
        const mrc_axes axes =
            mrc_region_axes_in(places->insides[under], &state->scene, view_pile(state));
        const mrc_xy masses = mrc_axes_from_page(&axes, state->pointer);
        const int decimals = mrc_decimals_for(axes.y.high, 4);
        if (mrc_box_contains(axes.area, state->pointer)) {
            return mrc_phrase_of("The pointer is on an invisible of %s GeV and a parent of %s GeV.",
                                 mrc_fixed(masses.x, decimals).text,
                                 mrc_fixed(masses.y, decimals).text);
        }
    }
    return mrc_phrase_of("%s", under < panel_count
                                   ? panel_hint(under)
                                   : "Point at anything to read about it, or press ? for help.");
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

static void paint_truth_note(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_scene *scene = &state->scene;
    const mrc_phrase verdict =
        mrc_true_event_verdict(&scene->truth, &scene->steps, mrc_scene_decimals(scene));
    char text[2 * sizeof verdict];
    snprintf(text, sizeof text, "%s%s",
             view_draft(state)->is_own ? "The star is the true *I*. "
                                       : "Widths and lost photons can lift the true *I* off the "
                                         "disc; the star is its shadow. ",
             verdict.text);
    box = mrc_box_inset(box, 12, 2);
    mrc_draw_star(canvas, (mrc_xy){box.x + 6, box.y + 9}, 6, canvas->theme->truth);
    mrc_box_cut_left(&box, 20);
    paint_fitted_paragraph(canvas, mrc_style_of(mrc_small, canvas->theme->ink), box, text);
}

static void paint_panel(mrc_canvas *canvas, const view *state, const layout *places, part which)
{
    mrc_box title = mrc_box_inset(places->titles[which], 5, 0);
    if (title.height > 20) {
        paint_if_room(canvas, mrc_bold(usual_size(state), canvas->theme->ink), &title, 0,
                      panel_title(which));
    }
    if (which == PART_DISC && places->truth_note.width > 0) {
        paint_truth_note(canvas, state, places->truth_note);
    }
    canvas->bounds = places->insides[which];
    paint_picture(canvas, canvas->bounds, state, which);
}

static mrc_colour ground_of(const view *state, part which)
{
    const mrc_theme *theme = view_theme(state);
    const bool is_won = state->challenge != CHALLENGE_NONE && state->is_solved;
    return which == PART_BANNER
               ? mrc_mix(theme->paper, is_won ? theme->invisible : theme->truth, 0.18)
               : theme->paper;
}

void paint_backdrop(mrc_canvas *canvas, const view *state, const layout *places, part which)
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
            canvas, mrc_style_of(state->is_compact ? mrc_small : mrc_normal, theme->ink), inside,
            banner_text(state));
    } else if (which == PART_CARD) {
        (state->is_compact ? paint_short_card : paint_step_card)(canvas, state, inside);
    } else if (which == PART_STATUS) {
        paint_status(canvas, state, places);
    } else if (which == PART_OVERLAY) {
        paint_overlay(canvas, state, inside);
    } else if (which == PART_TOOLBAR && state->is_still) {
        paint_title(canvas, state, box);
    }
}

void paint_marks(mrc_canvas *canvas, const view *state, const layout *places, part which)
{
    canvas->bounds = which < panel_count ? places->insides[which] : places->parts[which];
    if (which < panel_count) {
        paint_picture_marks(canvas, canvas->bounds, state, which);
    } else if (which == PART_STRIP) {
        paint_strip(canvas, state, places->insides[which]);
    } else if (which == PART_CARD && state->is_compact) {
        paint_short_card_marks(canvas, state, places->insides[which]);
    }
    for (size_t i = 0; i < places->widget_count; i++) {
        if (places->widgets[i].owner == which) {
            paint_widget_marks(canvas, state, &places->widgets[i]);
        }
    }
    const widget *pointed_at = layout_widget_at(places, state->pointer);
    if (pointed_at != NULL && pointed_at->owner == which && pointed_at->look <= LOOK_ITEM &&
        !state->is_still) {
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
            paint_backdrop(canvas, state, &places, each);
            paint_marks(canvas, state, &places, each);
        }
    }
}
