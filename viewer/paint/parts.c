#include "paint/parts.h"

#include "paint/lettering.h"
#include "paint/overlays.h"
#include "paint/pictures.h"
#include "paint/sidebar.h"
#include "paint/step_card.h"
#include "paint/widgets.h"

static const double corner = 6;

static const struct {
    const char *title, *hint;
} panels[panel_count] = {
    {"Momentum space",
     "Drag to orbit, or drag I itself; the wheel zooms. The visible triangle lies on the grid."},
    {"The disc, face on",
     "Drag I. Every point of the disc is a complete event that fits what was measured."},
    {"The masses along *φ* and *r*",
     "Drag to change φ or r. The curves never cross the dashed bounds."},
    {"Allowed masses",
     "The pairs of masses that this event allows. Drag to find the I that has them."},
    {"The sample", "Click a bin to go to one of its events."},
};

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
    return mrc_phrase_of("%s", under < panel_count ? panels[under].hint
                                                   : "Drag I across the disc and watch the masses. "
                                                     "New here? Try Step by step, or press ?");
}

static void paint_status(mrc_canvas *canvas, const view *state, const layout *places)
{
    const mrc_theme *theme = canvas->theme;
    mrc_box box = mrc_box_inset(places->parts[PART_STATUS], 4, 0);
    for (size_t i = 0; i < places->widget_count; i++) {
        if (places->widgets[i].owner == PART_STATUS) {
            paint_widget(canvas, state, &places->widgets[i]);
            mrc_box_cut_right(&box, places->widgets[i].box.width + 8);
        }
    }
    if (state->events->reader != NULL) {
        mrc_box bar = mrc_box_inset(mrc_box_cut_right(&box, 180), 0, 8);
        mrc_text(canvas, mrc_style_of(mrc_small, theme->ink),
                 mrc_box_at(mrc_box_cut_right(&box, 70), 0.88, 0.5), mrc_right, "loading");
        mrc_draw_box(canvas, bar, 4, theme->grid);
        bar.width *= fmax(0, mrc_reader_progress(state->events->reader));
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
    mrc_text(canvas, mrc_style_of(mrc_normal, canvas->theme->ink),
             mrc_box_at(mrc_box_cut_right(&box, 260), 1, 0.5), mrc_right,
             mrc_phrase_of("event %zu of %zu", state->index + 1, state->events->count).text);
    mrc_text_fitted(canvas, mrc_bold(mrc_large, canvas->theme->ink), box, mrc_left,
                    state->events->title);
}

static void paint_truth_note(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_scene *scene = &state->scene;
    const mrc_phrase verdict =
        mrc_true_event_verdict(&scene->truth, &scene->steps, mrc_scene_decimals(scene));
    char text[2 * sizeof verdict];
    snprintf(
        text, sizeof text,
        "Widths and lost photons can lift the true *I* off the disc; the star is its shadow. %s",
        verdict.text);
    box = mrc_box_inset(box, 12, 2);
    mrc_draw_star(canvas, (mrc_xy){box.x + 6, box.y + 9}, 6, canvas->theme->truth);
    mrc_box_cut_left(&box, 20);
    paint_fitted_paragraph(canvas, mrc_style_of(mrc_small, canvas->theme->ink), box, text);
}

void paint_backdrop(mrc_canvas *canvas, const view *state, const layout *places, part which)
{
    const mrc_box box = places->parts[which];
    mrc_canvas_begin(canvas, box);
    if (which == PART_STATUS) {
        paint_status(canvas, state, places);
        return;
    }
    if (which == PART_OVERLAY) {
        mrc_draw_box(canvas, mrc_box_inset(box, -3, -3), corner + 3,
                     mrc_fade(canvas->theme->ink, 0.22));
    }
    mrc_draw_box(canvas, box, which == PART_TOOLBAR ? 0 : corner, canvas->theme->paper);
    for (size_t i = 0; i < places->widget_count; i++) {
        if (places->widgets[i].owner == which) {
            paint_widget(canvas, state, &places->widgets[i]);
        }
    }
    if (which < panel_count) {
        paint_heading(canvas, mrc_box_inset(box, 12, 0), panels[which].title);
        if (which == PART_DISC && places->truth_note.width > 0) {
            paint_truth_note(canvas, state, places->truth_note);
        }
        canvas->bounds = layout_picture(places, which);
        paint_picture(canvas, canvas->bounds, state, which);
    } else if (which == PART_CARD) {
        paint_step_card(canvas, state, box);
    } else if (which == PART_SIDEBAR) {
        paint_sidebar(canvas, state, places);
    } else if (which == PART_OVERLAY) {
        paint_overlay(canvas, state, box);
    } else if (state->is_still) {
        paint_title(canvas, state, box);
    }
}

void paint_marks(mrc_canvas *canvas, const view *state, const layout *places, part which)
{
    canvas->bounds = which < panel_count ? layout_picture(places, which) : places->parts[which];
    if (which < panel_count) {
        paint_picture_marks(canvas, canvas->bounds, state, which);
    } else if (which == PART_SIDEBAR) {
        paint_readouts(canvas, state, places);
    }
    const widget *pointed_at = layout_widget_at(places, state->pointer);
    if (pointed_at != NULL && pointed_at->owner == which && pointed_at->action != DO_SLIDE &&
        !state->is_still) {
        mrc_draw_box(canvas, pointed_at->box, 5, mrc_fade(canvas->theme->plane, 0.18));
    }
}

void paint_everything(mrc_canvas *canvas, const view *state)
{
    layout places;
    layout_of(state, &places);
    mrc_clear(canvas, canvas->theme->desk);
    for (part each = PART_SPACE; each < PART_NONE; each++) {
        if (places.parts[each].width > 0) {
            paint_backdrop(canvas, state, &places, each);
            paint_marks(canvas, state, &places, each);
        }
    }
}
