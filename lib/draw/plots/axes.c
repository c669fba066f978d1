#include "draw/plots/axes.h"

#include "draw/plots/ticks.h"

#include <string.h>

static const double title_room = 24;
static const double tick_label_room = 19;
static const double tick_gap = 5;
static const double tick_length = 4;
static const double least_y_spacing = 30;
static const double digit_width = 0.6 * mrc_small;

static mrc_ticks ticks_of(const mrc_axis *axis, double intervals)
{
    return axis->step > 0 ? mrc_ticks_every(axis->low, axis->high, axis->step)
                          : mrc_ticks_about(axis->low, axis->high, intervals);
}

static double widest_label(const mrc_ticks *ticks)
{
    size_t longest = 1;
    for (size_t i = 0; i < ticks->count; i++) {
        const mrc_phrase label = mrc_fixed(ticks->values[i], ticks->decimals);
        // A power's markup, and its dot's second byte, take no room.
        const size_t length = strlen(label.text) - (strchr(label.text, '^') != NULL ? 4 : 0);
        longest = length > longest ? length : longest;
    }
    return digit_width * (double)longest;
}

static double widest_y_label(const mrc_axis *axis, const mrc_ticks *ticks)
{
    return widest_label(ticks) + (axis->is_logarithmic ? 2 * digit_width : 0);
}

static mrc_ticks x_ticks(const mrc_axis *axis, double width)
{
    const mrc_ticks dense = ticks_of(axis, width / 40);
    return ticks_of(axis, width / fmax(40, widest_label(&dense) + 16));
}

static mrc_ticks y_ticks(const mrc_axis *axis, double height)
{
    return ticks_of(axis, height / least_y_spacing);
}

/* An empty range, as a degenerate event has, is opened up. */
static mrc_axis with_room(mrc_axis axis)
{
    if (!(axis.high - axis.low > 1e-9 * fabs(axis.high)) || !isfinite(axis.high - axis.low)) {
        axis.low = isfinite(axis.low) ? axis.low : 0;
        axis.high = axis.low + fmax(1, fabs(axis.low));
    }
    return axis;
}

mrc_axes mrc_axes_in(mrc_box box, mrc_axis x, mrc_axis y)
{
    mrc_axes axes = {with_room(x), with_room(y), box};
    mrc_box_cut_top(&axes.area, mrc_small / 2.0);
    mrc_box_cut_bottom(&axes.area,
                       (x.title != NULL ? title_room : 0) + (x.unlabelled ? 0 : tick_label_room));
    const mrc_ticks up = y_ticks(&axes.y, axes.area.height);
    mrc_box_cut_left(&axes.area, (y.title != NULL ? title_room : 0) +
                                     (y.unlabelled ? 0 : widest_y_label(&y, &up) + tick_gap));
    const mrc_ticks across = x_ticks(&axes.x, axes.area.width);
    mrc_box_cut_right(&axes.area, widest_label(&across) / 2);
    return axes;
}

mrc_xy mrc_axes_to_page(const mrc_axes *axes, double x, double y)
{
    y = axes->y.is_logarithmic ? fmax(log10(y), axes->y.low - 1) : y;
    return mrc_box_at(axes->area, (x - axes->x.low) / (axes->x.high - axes->x.low),
                      (axes->y.high - y) / (axes->y.high - axes->y.low));
}

mrc_xy mrc_axes_from_page(const mrc_axes *axes, mrc_xy point)
{
    const mrc_box area = axes->area;
    return (mrc_xy){axes->x.low + (point.x - area.x) / area.width * (axes->x.high - axes->x.low),
                    axes->y.high - (point.y - area.y) / area.height * (axes->y.high - axes->y.low)};
}

static void draw_x_axis(mrc_canvas *canvas, const mrc_axes *axes)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_ticks ticks = x_ticks(&axes->x, axes->area.width);
    const double bottom = mrc_box_bottom(axes->area);
    for (size_t i = 0; i < ticks.count; i++) {
        const double x = mrc_axes_to_page(axes, ticks.values[i], 0).x;
        mrc_draw_line(canvas, (mrc_xy){x, axes->area.y}, (mrc_xy){x, bottom + tick_length},
                      (mrc_pen){theme->grid, 1, MRC_SOLID});
        if (!axes->x.unlabelled) {
            mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink), (mrc_xy){x, bottom + 13},
                     mrc_centre, mrc_fixed(ticks.values[i], ticks.decimals).text);
        }
    }
    if (axes->x.title != NULL) {
        const mrc_xy anchor = {mrc_box_at(axes->area, 0.5, 1).x,
                               bottom + tick_label_room + title_room / 2 - 1};
        mrc_text(canvas, mrc_style_of(mrc_small, theme->ink), anchor, mrc_centre, axes->x.title);
    }
}

static void draw_y_axis(mrc_canvas *canvas, const mrc_axes *axes)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_ticks ticks = y_ticks(&axes->y, axes->area.height);
    const double left = axes->area.x;
    for (size_t i = 0; i < ticks.count; i++) {
        const bool is_power = axes->y.is_logarithmic;
        const mrc_phrase number = mrc_fixed(ticks.values[i], ticks.decimals);
        const double y =
            mrc_axes_to_page(axes, 0, is_power ? pow(10, ticks.values[i]) : ticks.values[i]).y;
        mrc_draw_line(canvas, (mrc_xy){left, y}, (mrc_xy){mrc_box_right(axes->area), y},
                      (mrc_pen){theme->grid, 1, MRC_SOLID});
        if (!axes->y.unlabelled) {
            mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink),
                     (mrc_xy){left - tick_gap, y}, mrc_right,
                     is_power ? mrc_phrase_of("10^{%s}", number.text).text : number.text);
        }
    }
    if (axes->y.title != NULL) {
        const mrc_xy anchor = {left - tick_gap - widest_y_label(&axes->y, &ticks) - title_room / 2 -
                                   3,
                               mrc_box_at(axes->area, 0, 0.5).y};
        mrc_text_upright(canvas, mrc_style_of(mrc_small, theme->ink), anchor, axes->y.title);
    }
}

void mrc_draw_axes(mrc_canvas *canvas, const mrc_axes *axes)
{
    draw_x_axis(canvas, axes);
    draw_y_axis(canvas, axes);
    const mrc_xy corner[] = {mrc_box_at(axes->area, 0, 0), mrc_box_at(axes->area, 0, 1),
                             mrc_box_at(axes->area, 1, 1)};
    mrc_path_points(canvas, corner, 3);
    mrc_stroke(canvas, (mrc_pen){canvas->theme->faint_ink, 1, MRC_SOLID});
}

static void draw_across(mrc_canvas *canvas, const mrc_axes *axes, mrc_xy from, mrc_xy to,
                        mrc_pen pen)
{
    if (mrc_box_contains(mrc_box_inset(axes->area, -1, -1), from)) {
        mrc_draw_line(canvas, from, to, pen);
        mrc_claim_stroke(canvas, from, to);
    }
}

void mrc_draw_level(mrc_canvas *canvas, const mrc_axes *axes, double y, mrc_pen pen)
{
    draw_across(canvas, axes, mrc_axes_to_page(axes, axes->x.low, y),
                mrc_axes_to_page(axes, axes->x.high, y), pen);
}

void mrc_draw_upright(mrc_canvas *canvas, const mrc_axes *axes, double x, mrc_pen pen)
{
    const double across = mrc_axes_to_page(axes, x, 0).x;
    draw_across(canvas, axes, (mrc_xy){across, mrc_box_bottom(axes->area)},
                (mrc_xy){across, axes->area.y}, pen);
}
