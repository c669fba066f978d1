/* Two variables of the sample, one against the other. */
#include "panels/plot.h"
#include "state/cutting.h"

enum { shade_count = 8 };

/* From 0, for an empty cell, to shade_count. */
static int shade_of(const view *state, double weight, double most)
{
    const double decades = 4;
    const double share =
        state->panels.are_logarithmic ? 1 + log10(weight / most) / decades : sqrt(weight / most);
    return weight > 0 ? (int)mrc_clamp(ceil(shade_count * share), 1, shade_count) : 0;
}

/* As shades of whole cells, or as squares whose area tells the weight. */
static void paint_cells(mrc_canvas *canvas, const view *state, mrc_box area, size_t which,
                        bool as_squares)
{
    enum { cell_count = cell_columns * cell_rows };
    double weights[cell_count];
    double most = 0;
    for (size_t i = 0; i < cell_count; i++) {
        weights[i] =
            state->counts.sums.cells[which][i % cell_columns][cell_rows - 1 - i / cell_columns];
        most = fmax(most, weights[i]);
    }
    int shades[cell_count];
    for (size_t i = 0; i < cell_count; i++) {
        shades[i] = shade_of(state, weights[i], most);
    }
    for (int shade = 1; shade <= shade_count; shade++) {
        const double share = (double)shade / shade_count;
        const double inset = as_squares ? 0.42 - 0.34 * share : 0;
        for (size_t i = 0; i < cell_count; i++) {
            if (shades[i] == shade) {
                const mrc_box cell = mrc_box_cell(area, cell_columns, cell_rows, i);
                mrc_path_box(canvas, mrc_box_inset(cell, inset * cell.width, inset * cell.height),
                             0);
            }
        }
        mrc_fill(canvas, as_squares ? canvas->theme->parent
                                    : mrc_fade(canvas->theme->plane, 0.06 + 0.7 * share));
    }
}

static void paint_counts(mrc_canvas *canvas, const view *state, const mrc_axes *axes)
{
    paint_cells(canvas, state, axes->area, 1, false);
    paint_cells(canvas, state, axes->area, 0, state->events->background_count > 0);
}

static void mark_event(mrc_canvas *canvas, const view *state, const mrc_axes *axes)
{
    const mrc_xy at =
        mrc_axes_to_page(axes, view_plotted_value(state, 0), view_plotted_value(state, 1));
    if (mrc_box_contains(axes->area, at)) {
        mrc_draw_dot(canvas, at, 4.5, canvas->theme->visible);
        mrc_path_circle(canvas, at, 7);
        mrc_stroke(canvas, (mrc_pen){canvas->theme->ink, 1.4, MRC_SOLID});
    }
}

static void paint(mrc_canvas *canvas, mrc_box box, const view *state, panel_layer layer)
{
    plot_paint(canvas, box, state, PART_SCATTER, layer, layer == MARKS ? mark_event : paint_counts);
}

static void add_buttons(widget_row *heading)
{
    plot_add_menu(heading, OVERLAY_VARIABLES, 2, "Choose the variable that runs across.");
    plot_add_menu(heading, OVERLAY_AGAINST, 1, "Choose the variable that runs up.");
}

const panel_type scatter_panel = {
    .title = "Two variables",
    .hint = "Drag a handle inwards to cut. The orange dot is this event; click a cell to go to one "
            "of its own.",
    .relative_width = 1,
    .export_size = {480, 400},
    .paint = paint,
    .follows = {[BACKDROP] = FOLLOWS_COUNTS, [MARKS] = FOLLOWS_DISC},
    .flags = "against",
    .add_buttons = add_buttons,
    .grab = plot_grab,
    .drag = plot_drag,
};
