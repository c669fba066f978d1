#include "panels/plot.h"

#include "state/cutting.h"

double plot_stacked(const view *state, size_t from_layer, size_t bin)
{
    double sum = 0;
    for (size_t layer = from_layer; layer < stack_depth(state->events); layer++) {
        sum += state->counts.sums.bins[layer][bin];
    }
    return sum;
}

static mrc_axis axis_of_events(const view *state, double height)
{
    const double headroom = 1.2;
    const bool is_expected = state->events->luminosity > 0;
    mrc_axis axis = {0, is_expected ? 0 : 4, .title = is_expected ? "events expected" : "events"};
    double least = INFINITY;
    for (size_t bin = 0; bin < state->counts.bin_count; bin++) {
        const double both[] = {state->counts.sums.bins[0][bin], plot_stacked(state, 1, bin)};
        for (size_t i = 0; i < 2; i++) {
            axis.low = fmin(axis.low, headroom * both[i]);
            axis.high = fmax(axis.high, headroom * both[i]);
            least = both[i] > 0 ? fmin(least, both[i]) : least;
        }
    }
    axis.title = height < 150 ? "events" : axis.title;
    if (state->panels.are_logarithmic && isfinite(least) && isfinite(axis.high)) {
        const double most_decades = 6;
        axis.is_logarithmic = true;
        axis.high = log10(axis.high) + 0.4;
        axis.low = fmax(floor(log10(least) - 0.1), floor(axis.high - most_decades));
        axis.step = ceil((axis.high - axis.low) * 26 / fmax(height - 50, 26));
    }
    return axis;
}

static mrc_axis axis_of_variable(const event_counts *counts, size_t axis)
{
    return (mrc_axis){counts->ranges[axis].low, counts->ranges[axis].high,
                      .title = variable_title(counts->shown[axis].which)};
}

plot plot_in(mrc_box picture, const view *state, part panel)
{
    const sample *signal = state->events;
    const bool has_yields = signal->luminosity > 0 || cuts_in_use(&signal->cuts) != 0;
    plot made = {.cut_axes = panel_axes(panel)};
    const bool is_histogram = made.cut_axes == 1;
    made.yields = mrc_box_cut_top(&picture, has_yields || signal->background_count > 0 ? 24 : 0);
    made.legend =
        mrc_box_cut_top(&picture, signal->background_count > 0 && picture.height > 150 ? 19 : 0);
    made.caption = mrc_box_cut_top(&picture, is_histogram && !state->page.is_compact ? 16 : 0);
    made.axes = mrc_axes_in(picture, axis_of_variable(&state->counts, 0),
                            is_histogram ? axis_of_events(state, picture.height)
                                         : axis_of_variable(&state->counts, 1));
    const mrc_axes *axes = &made.axes;
    made.passing = axes->area;
    const window across = view_window(state, 0);
    const window up = view_window(state, 1);
    mrc_xy corners[2];
    for (size_t side = 0; side < 2; side++) {
        corners[side] =
            mrc_axes_to_page(axes, mrc_clamp(across.edges[side], axes->x.low, axes->x.high),
                             mrc_clamp(up.edges[1 - side], axes->y.low, axes->y.high));
    }
    made.passing.x = corners[0].x;
    made.passing.width = fmax(0, corners[1].x - corners[0].x);
    if (!is_histogram) {
        made.passing.y = corners[0].y;
        made.passing.height = fmax(0, corners[1].y - corners[0].y);
    }
    return made;
}

mrc_xy plot_handle(const plot *of, int edge)
{
    static const mrc_xy shares[] = {{0, 0.5}, {1, 0.5}, {0.5, 1}, {0.5, 0}};
    return mrc_box_at(of->passing, shares[edge].x, shares[edge].y);
}

/* The edge within reach of a point, or −1. */
static int edge_at(const plot *of, mrc_xy point)
{
    int found = -1;
    double nearest = 1;
    for (int edge = 0; edge < 2 * (int)of->cut_axes; edge++) {
        const mrc_xy handle = plot_handle(of, edge);
        const double across = edge < 2 ? fabs(point.x - handle.x) : fabs(point.y - handle.y);
        const double on_line = mrc_box_contains(of->axes.area, point) ? across / 5 : INFINITY;
        // As shares of the reach, which for a handle is a fingertip's.
        const double distance = fmin(on_line, mrc_xy_distance(point, handle) / 18);
        found = distance < nearest ? edge : found;
        nearest = fmin(nearest, distance);
    }
    return found;
}

drag_kind plot_grab(view *state, mrc_box picture, mrc_xy at)
{
    const plot seen = plot_in(picture, state, state->held.panel);
    state->held.which = edge_at(&seen, at);
    if (state->held.which < 0 && mrc_box_contains(seen.axes.area, at)) {
        view_pick_event(state, mrc_axes_from_page(&seen.axes, at), seen.cut_axes == 2);
    }
    return state->held.which >= 0 ? DRAG_HANDLE : DRAG_NONE;
}

void plot_drag(view *state, mrc_box picture, mrc_xy to)
{
    drag_state *held = &state->held;
    held->has_moved = held->has_moved || mrc_xy_distance(held->from, to) >= 2;
    if (held->has_moved) {
        const plot seen = plot_in(picture, state, held->panel);
        const mrc_xy values = mrc_axes_from_page(&seen.axes, to);
        state->counts.holds_ranges = true;
        view_move_edge(state, (size_t)held->which / 2, (size_t)held->which % 2,
                       held->which < 2 ? values.x : values.y);
    }
}

void plot_add_menu(widget_row *line, overlay menu, int menus_to_come, const char *hint)
{
    const variable shown = line->state->counts.shown[menu == OVERLAY_AGAINST ? 1 : 0].which;
    row_button(line, fmin(88, row_share(line, menus_to_come)), DO_OVERLAY, (int)menu,
               variable_symbol(shown), hint);
}
