#include "draw/pictures/series.h"

#include "draw/pictures/caption.h"
#include "support/array.h"

/* A point far outside is brought nearer, since cairo's coordinates are of limited size. */
static mrc_xy to_page(const mrc_plot_frame *in, double x, double y)
{
    const double far = 1e5;
    const mrc_xy at =
        mrc_axes_to_page(&in->axes, x / pow(10, in->x_power), y / pow(10, in->y_power));
    return (mrc_xy){mrc_clamp(at.x, -far, far), mrc_clamp(at.y, -far, far)};
}

static void path_outline(mrc_canvas *canvas, const mrc_plot_frame *in, const mrc_series *series)
{
    for (size_t i = 0; i < series->count; i++) {
        const mrc_point_of_series *point = &series->points[i];
        const mrc_xy from = to_page(in, point->x, i > 0 ? point[-1].y : 0);
        const mrc_xy to = to_page(in, point->x, point->y);
        mrc_path_line(canvas, from);
        mrc_path_line(canvas, to);
    }
}

static void path_curve(mrc_canvas *canvas, const mrc_plot_frame *in, const mrc_series *series)
{
    for (const mrc_point_of_series *point = series->points; point < series->points + series->count;
         point++) {
        if (isfinite(point->x) && isfinite(point->y)) {
            const mrc_xy at = to_page(in, point->x, point->y);
            mrc_path_line(canvas, at);
        } else {
            mrc_path_break(canvas);
        }
    }
}

static void draw_measured(mrc_canvas *canvas, mrc_xy low, mrc_xy middle, mrc_xy high, mrc_pen pen)
{
    mrc_draw_line(canvas, low, high, pen);
    mrc_path_circle(canvas, middle, 2.2);
    mrc_fill(canvas, pen.colour);
}

static void draw_clipped(mrc_canvas *canvas, const mrc_plot_frame *in, const mrc_series *series,
                         mrc_pen pen)
{
    if (series->style == MRC_PLOT_POINTS) {
        for (const mrc_point_of_series *bin = series->points;
             bin + 1 < series->points + series->count; bin++) {
            const double x = (bin[0].x + bin[1].x) / 2;
            if (bin->error > 0) {
                draw_measured(canvas, to_page(in, x, bin->y - bin->error), to_page(in, x, bin->y),
                              to_page(in, x, bin->y + bin->error), pen);
            }
        }
        return;
    }
    if (series->style == MRC_PLOT_STACKED) {
        path_outline(canvas, in, series);
        mrc_fill(canvas, pen.colour);
        pen = (mrc_pen){mrc_mix(pen.colour, canvas->theme->ink, 0.3), 0.6, MRC_SOLID};
    }
    (series->is_curve ? path_curve : path_outline)(canvas, in, series);
    mrc_stroke(canvas, pen);
}

/* Each of these stands at a point, and is drawn whole even on the edge of the axes. */
static bool is_spot(const mrc_series *series)
{
    return series->is_text || series->mark == MRC_PLOT_DOTS || series->mark == MRC_PLOT_STARS;
}

static void draw_spot(mrc_canvas *canvas, mrc_xy at, const mrc_series *series, mrc_pen pen)
{
    (series->mark == MRC_PLOT_STARS ? mrc_draw_star : mrc_draw_dot)(canvas, at, pen.width,
                                                                    pen.colour);
}

/* Moved sideways as far as it must be to stay within `area`. */
static void draw_text(mrc_canvas *canvas, mrc_box area, mrc_xy at, const char *text,
                      mrc_colour colour)
{
    const mrc_caption shown =
        mrc_caption_of(canvas, mrc_style_of(mrc_small + 1, colour), text, area.width);
    const double half = mrc_text_width(canvas, shown.style.font, shown.text) / 2;
    at.x = mrc_clamp(at.x, area.x + half, mrc_box_right(area) - half);
    mrc_text(canvas, shown.style, at, mrc_centre, shown.text);
}

static void draw_spots(mrc_canvas *canvas, const mrc_plot_frame *in, const mrc_series *series,
                       mrc_pen pen)
{
    for (size_t i = 0; i < series->count; i++) {
        const mrc_point_of_series point = series->points[i];
        const mrc_xy at = to_page(in, point.x, point.y);
        if (!mrc_box_contains(mrc_box_inset(in->axes.area, -0.5, -0.5), at)) {
            continue;
        }
        if (series->is_text) {
            draw_text(canvas, in->axes.area, at, series->label, pen.colour);
        } else {
            draw_spot(canvas, at, series, pen);
        }
    }
}

void mrc_draw_series(mrc_canvas *canvas, const mrc_plot_frame *in, const mrc_plot *plot,
                     const mrc_pen *pens)
{
    mrc_save_and_clip(canvas, in->axes.area);
    for (size_t i = 0; i < plot->count; i++) {
        if (plot->series[i].mark == MRC_PLOT_FILLED) {
            path_curve(canvas, in, &plot->series[i]);
            mrc_fill(canvas, pens[i].colour);
        }
    }
    mrc_restore(canvas);
    mrc_draw_axes(canvas, &in->axes);

    // The top of a stack is the largest shape, so it goes first.
    mrc_save_and_clip(canvas, mrc_box_inset(in->axes.area, -0.5, -0.5));
    static const mrc_plot_style layers[] = {MRC_PLOT_STACKED, MRC_PLOT_LINE, MRC_PLOT_POINTS};
    for (size_t layer = 0; layer < MRC_COUNT(layers); layer++) {
        for (size_t i = plot->count; i-- > 0;) {
            const mrc_series *series = &plot->series[i];
            if (series->style == layers[layer] && series->mark != MRC_PLOT_FILLED &&
                !is_spot(series)) {
                draw_clipped(canvas, in, series, pens[i]);
            }
        }
    }
    mrc_restore(canvas);
    for (size_t i = 0; i < plot->count; i++) {
        if (is_spot(&plot->series[i])) {
            draw_spots(canvas, in, &plot->series[i], pens[i]);
        }
    }
}

void mrc_draw_series_key(mrc_canvas *canvas, mrc_xy left, double length, const mrc_series *series,
                         mrc_pen pen)
{
    const mrc_xy middle = {left.x + length / 2, left.y};
    if (series->style == MRC_PLOT_POINTS) {
        draw_measured(canvas, (mrc_xy){middle.x, middle.y + 6}, middle,
                      (mrc_xy){middle.x, middle.y - 6}, pen);
    } else if (series->style == MRC_PLOT_STACKED || series->mark == MRC_PLOT_FILLED) {
        mrc_draw_box(canvas, (mrc_box){left.x, left.y - 6, length, 12}, 0, pen.colour);
    } else if (is_spot(series)) {
        draw_spot(canvas, middle, series, pen);
    } else {
        mrc_draw_line(canvas, left, (mrc_xy){left.x + length, left.y}, pen);
    }
}
