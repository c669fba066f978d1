#include "paint/pictures.h"

#include "draw/base/label.h"
#include "draw/event/curves.h"
#include "draw/event/disc.h"
#include "draw/event/region.h"
#include "draw/event/space.h"
#include "draw/plots/bars.h"

static void paint_no_values(mrc_canvas *canvas, mrc_box box, const view *state)
{
    const variable which = state->tally.which;
    mrc_phrase why = mrc_phrase_of("No event has a value of %s.", variable_symbol(which));
    if (state->events->selected_count == 0) {
        why = mrc_phrase_of("No event was selected.");
    } else if (which < VARIABLE_M_RECOIL) {
        why = mrc_phrase_of("No event has a disc%s.", state->prior > 0 ? " with this prior" : "");
    }
    mrc_draw_notice(canvas, box, "Nothing to count", why.text);
}

static void paint_histogram(mrc_canvas *canvas, mrc_box box, const view *state)
{
    const mrc_theme *theme = canvas->theme;
    const tally *sums = &state->tally;
    if (sums->is_final && sums->values.given == 0) {
        paint_no_values(canvas, box, state);
        return;
    }
    // What the picture leaves out.
    const size_t rejected =
        sums->is_final ? state->events->count - state->events->selected_count : 0;
    const size_t without = sums->surveyed - (size_t)sums->values.given;
    const size_t counts[] = {rejected, without > rejected ? without - rejected : 0, sums->outside};
    const char *const reasons[] = {"not selected", "with no value", "off the axis"};
    mrc_phrase caption = {""};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        if (counts[i] > 0) {
            caption = mrc_phrase_of("%s%s%zu %s", caption.text, *caption.text != '\0' ? ", " : "",
                                    counts[i], reasons[i]);
        }
    }
    mrc_text_fitted(canvas, mrc_style_of(mrc_small - 1, theme->faint_ink),
                    (mrc_box){box.x, box.y, box.width - 8, histogram_caption}, mrc_right,
                    caption.text);
    const mrc_axes axes = histogram_axes_in(box, state);
    mrc_draw_axes(canvas, &axes);
    mrc_draw_histogram(canvas, &axes, &state->tally.histogram,
                       (mrc_pen){theme->plane, 1.4, MRC_SOLID}, 0.24);

    const double value = variable_value(sums->which, state->scene.event, state->prior);
    if (!isnan(value)) {
        const double shown = mrc_clamp(value, axes.x.low, axes.x.high);
        mrc_draw_upright(canvas, &axes, shown, (mrc_pen){theme->visible, 2, MRC_SOLID});
        const mrc_xy top = {mrc_axes_to_page(&axes, shown, 0).x, axes.area.y + 8};
        const bool is_left = top.x < mrc_box_at(axes.area, 0.5, 0).x;
        mrc_draw_label(canvas, (mrc_label){shown == value ? "this event" : "this event is beyond",
                                           mrc_style_of(mrc_small, theme->visible), top,
                                           is_left ? 0 : M_PI, .gap = -3});
    }
}

void paint_picture(mrc_canvas *canvas, mrc_box box, const view *state, part panel)
{
    const mrc_scene *scene = &state->scene;
    if (panel == PART_SPACE) {
        mrc_draw_space(canvas, box, scene, state->camera, view_stage(state));
    } else if (panel == PART_DISC) {
        mrc_draw_disc(canvas, box, scene);
    } else if (panel == PART_CURVES) {
        mrc_draw_curves(canvas, box, scene);
    } else if (panel == PART_REGION) {
        mrc_draw_region(canvas, box, scene, view_pile(state));
    } else {
        paint_histogram(canvas, box, state);
    }
}

void paint_picture_marks(mrc_canvas *canvas, mrc_box box, const view *state, part panel)
{
    const mrc_scene *scene = &state->scene;
    if (panel == PART_SPACE) {
        mrc_draw_space_marks(canvas, box, scene, state->camera, view_stage(state));
    } else if (panel == PART_DISC) {
        mrc_draw_disc_marks(canvas, box, scene);
    } else if (panel == PART_CURVES) {
        mrc_draw_curves_marks(canvas, box, scene);
    } else if (panel == PART_REGION) {
        mrc_draw_region_marks(canvas, box, scene, view_pile(state));
    }
}
