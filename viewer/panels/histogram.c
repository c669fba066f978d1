/* One variable of the sample and of its backgrounds. */
#include "draw/base/label.h"
#include "panels/plot.h"
#include "state/cutting.h"

static void path_steps(mrc_canvas *canvas, const view *state, const mrc_axes *axes, size_t layer)
{
    const event_counts *counts = &state->counts;
    const double width = (axes->x.high - axes->x.low) / (double)counts->bin_count;
    mrc_xy outline[2 * most_bins + 2];
    size_t count = 0;
    outline[count++] = mrc_axes_to_page(axes, axes->x.low, 0);
    for (size_t bin = 0; bin < counts->bin_count; bin++) {
        double weight = layer == 0 ? counts->sums.bins[0][bin] : plot_stacked(state, layer, bin);
        weight = isfinite(weight) ? weight : 0;
        outline[count++] = mrc_axes_to_page(axes, axes->x.low + (double)bin * width, weight);
        outline[count++] = mrc_axes_to_page(axes, axes->x.low + (double)(bin + 1) * width, weight);
    }
    outline[count++] = mrc_axes_to_page(axes, axes->x.high, 0);
    mrc_path_points(canvas, outline, count);
}

/* The backgrounds lie on each other. The signal starts from 0, so that its own shape is seen. */
static void paint_bins(mrc_canvas *canvas, const view *state, const mrc_axes *axes)
{
    for (size_t layer = 1; layer < stack_depth(state->events); layer++) {
        path_steps(canvas, state, axes, layer);
        mrc_fill(canvas, layer_colour(state, layer));
    }
    const bool is_alone = state->events->background_count == 0;
    if (is_alone) {
        path_steps(canvas, state, axes, 0);
        mrc_fill(canvas, mrc_fade(layer_colour(state, 0), 0.22));
    }
    path_steps(canvas, state, axes, 0);
    mrc_stroke(canvas, (mrc_pen){layer_colour(state, 0), is_alone ? 1.6 : 2.4, MRC_SOLID});
}

static void mark_event(mrc_canvas *canvas, const view *state, const mrc_axes *axes)
{
    const double across = view_plotted_value(state, 0);
    if (isnan(across)) {
        return;
    }
    const mrc_style style = mrc_style_of(mrc_small, canvas->theme->visible);
    const double shown = mrc_clamp(across, axes->x.low, axes->x.high);
    const mrc_xy top = {mrc_axes_to_page(axes, shown, 1).x, axes->area.y + 8};
    const bool is_left = top.x < mrc_box_at(axes->area, 0.5, 0).x;
    mrc_save_and_spare_text(canvas);
    mrc_draw_upright(canvas, axes, shown, (mrc_pen){style.colour, 1.6, MRC_DASHED});
    mrc_restore(canvas);
    mrc_draw_label(canvas,
                   (mrc_label){shown == across ? "this event" : "this event is beyond", style, top,
                               is_left ? 0 : M_PI, .gap = -3, .optional = true});
}

static void paint(mrc_canvas *canvas, mrc_box box, const view *state, panel_layer layer)
{
    plot_paint(canvas, box, state, PART_HISTOGRAM, layer, layer == MARKS ? mark_event : paint_bins);
}

static void add_buttons(widget_row *heading)
{
    panel_button(heading, 40, 0, "Log", "A logarithmic axis, to see the tails.")->is_on =
        heading->state->panels.are_logarithmic;
    plot_add_menu(heading, OVERLAY_VARIABLES, 1, "Choose the variable (H for the next).");
}

static void toggle_logarithm(view *state, int argument)
{
    (void)argument;
    state->panels.are_logarithmic = !state->panels.are_logarithmic;
}

const panel_type histogram_panel = {
    .title = "The sample",
    .hint = "Drag a handle inwards to cut, and out of the picture to undo that. Click a bin to go "
            "to one of its events.",
    .relative_width = 1,
    .export_size = {480, 320},
    .paint = paint,
    .follows = {[BACKDROP] = FOLLOWS_COUNTS, [MARKS] = FOLLOWS_DISC},
    .flags = "log|variable",
    .add_buttons = add_buttons,
    .act = toggle_logarithm,
    .grab = plot_grab,
    .drag = plot_drag,
};
