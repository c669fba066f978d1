/* The picture of a plot. */
#include "draw/pictures/ranges.h"
#include "plot/caption.h"
#include "support/array.h"

typedef struct frame {
    mrc_axes axes;
    double x_unit, y_unit;
} frame;

/* A point far outside is brought nearer, since cairo's coordinates are of limited size. */
static mrc_xy to_page(const frame *in, double x, double y)
{
    const double far = 1e5;
    const mrc_xy at = mrc_axes_to_page(&in->axes, x / in->x_unit, y / in->y_unit);
    return (mrc_xy){mrc_clamp(at.x, -far, far), mrc_clamp(at.y, -far, far)};
}

/* Lines and stacks each start from their own first colour; data are in ink. */
static mrc_pen pen_of(const mrc_plot *plot, const mrc_series *series, const mrc_theme *theme)
{
    size_t place = 0;
    for (const mrc_series *each = plot->series; each < series; each++) {
        place += each->style == series->style;
    }
    const mrc_colour hues[] = {theme->plane,  theme->visible, theme->invisible,
                               theme->parent, theme->truth,   theme->faint_ink};
    const size_t count = MRC_COUNT(hues);
    if (series->style == MRC_PLOT_STACKED) {
        const double strength = place / count % 2 == 0 ? 0.38 : 0.62;
        return (mrc_pen){mrc_mix(theme->paper, hues[count - 1 - place % count], strength), 11,
                         MRC_SOLID};
    }
    if (series->style == MRC_PLOT_POINTS) {
        return (mrc_pen){place == 0 ? theme->ink : hues[(place - 1) % count], 1, MRC_SOLID};
    }
    return (mrc_pen){hues[place % count], 1.8, (mrc_dash)(place / count % 3)};
}

static void path_outline(mrc_canvas *canvas, const frame *in, const mrc_series *series)
{
    for (size_t i = 0; i < series->count; i++) {
        const mrc_point_of_series *point = &series->points[i];
        const mrc_xy from = to_page(in, point->x, i > 0 ? point[-1].y : 0);
        const mrc_xy to = to_page(in, point->x, point->y);
        mrc_path_line(canvas, from);
        mrc_path_line(canvas, to);
    }
}

static void path_curve(mrc_canvas *canvas, const frame *in, const mrc_series *series)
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

static void draw_series(mrc_canvas *canvas, const frame *in, const mrc_series *series, mrc_pen pen)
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

static const double sample_length = 20, sample_gap = 6, key_gap = 16, row_height = 21;

static void draw_key(mrc_canvas *canvas, mrc_xy left, const mrc_series *series, mrc_pen pen)
{
    const mrc_xy middle = {left.x + sample_length / 2, left.y};
    if (series->style == MRC_PLOT_POINTS) {
        draw_measured(canvas, (mrc_xy){middle.x, middle.y + 6}, middle,
                      (mrc_xy){middle.x, middle.y - 6}, pen);
    } else if (series->style == MRC_PLOT_STACKED) {
        mrc_draw_box(canvas, (mrc_box){left.x, left.y - 6, sample_length, 12}, 0, pen.colour);
    } else {
        mrc_draw_line(canvas, left, (mrc_xy){left.x + sample_length, left.y}, pen);
    }
}

/* In rows above the axes, where it hides nothing. Long labels are shortened until all fit. */
static void draw_legend(mrc_canvas *canvas, mrc_box *page, const mrc_plot *plot)
{
    const mrc_style style = mrc_style_of(mrc_small, canvas->theme->ink);
    const double most_rows = floor(0.4 * page->height / row_height);
    const double widest = fmax(page->width / ceil((double)plot->count / most_rows) - sample_length -
                                   sample_gap - key_gap,
                               14);
    mrc_box row = {0};
    for (const mrc_series *series = plot->series; series < plot->series + plot->count; series++) {
        if (series->label == NULL) {
            continue;
        }
        const mrc_caption label = mrc_caption_of(canvas, style, series->label, widest);
        const double width =
            sample_length + sample_gap + mrc_text_width(canvas, label.style.font, label.text);
        if (width > row.width && page->height < 6 * row_height) {
            return;
        }
        row = width > row.width ? mrc_box_cut_top(page, row_height) : row;
        const mrc_xy left = mrc_box_at(mrc_box_cut_left(&row, width + key_gap), 0, 0.5);
        draw_key(canvas, left, series, pen_of(plot, series, canvas->theme));
        mrc_text(canvas, label.style, (mrc_xy){left.x + sample_length + sample_gap, left.y},
                 mrc_left, label.text);
    }
}

/* Centred on `anchor`, and followed by the axis's power of ten if it has one. */
static void draw_title(mrc_canvas *canvas, const char *text, int power, mrc_xy anchor, double room,
                       bool is_upright)
{
    const mrc_style style = mrc_style_of(mrc_small, canvas->theme->ink);
    const mrc_phrase unit =
        power != 0 ? mrc_phrase_of("~~×~10^{%s}", mrc_fixed(power, 0).text) : (mrc_phrase){""};
    const double unit_width = mrc_text_width(canvas, style.font, unit.text);
    const mrc_caption title =
        mrc_caption_of(canvas, style, text != NULL ? text : "", room - unit_width);
    const double width = mrc_text_width(canvas, title.style.font, title.text);
    if (is_upright) {
        mrc_text_upright(canvas, title.style, (mrc_xy){anchor.x, anchor.y + unit_width / 2},
                         title.text);
        mrc_text_upright(canvas, style, (mrc_xy){anchor.x, anchor.y - width / 2}, unit.text);
    } else {
        mrc_text(canvas, title.style, (mrc_xy){anchor.x - unit_width / 2, anchor.y}, mrc_centre,
                 title.text);
        mrc_text(canvas, style, (mrc_xy){anchor.x + width / 2, anchor.y}, mrc_centre, unit.text);
    }
}

void mrc_draw_plot(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const mrc_plot *plot = subject;
    const mrc_plot_options *options = &plot->options;
    const mrc_scaled_axis x = mrc_plot_x_axis(plot), y = mrc_plot_y_axis(plot);
    const double title_room = 26;
    page = mrc_box_inset(page, 10, 8);
    if (options->title != NULL) {
        const mrc_caption title = mrc_caption_of(canvas, mrc_bold(mrc_normal, canvas->theme->ink),
                                                 options->title, page.width);
        mrc_text(canvas, title.style, mrc_box_at(mrc_box_cut_top(&page, title_room), 0.5, 0.45),
                 mrc_centre, title.text);
    }
    const mrc_box left =
        mrc_box_cut_left(&page, options->y_title != NULL || y.power != 0 ? title_room : 0);
    const mrc_box foot =
        mrc_box_cut_bottom(&page, options->x_title != NULL || x.power != 0 ? title_room : 0);
    draw_legend(canvas, &page, plot);
    mrc_box_cut_top(&page, 4);

    const frame in = {mrc_axes_in(page, x.axis, y.axis), pow(10, x.power), pow(10, y.power)};
    const mrc_xy middle = mrc_box_at(in.axes.area, 0.5, 0.5);
    mrc_draw_axes(canvas, &in.axes);
    draw_title(canvas, options->x_title, x.power, (mrc_xy){middle.x, foot.y + 13},
               in.axes.area.width, false);
    draw_title(canvas, options->y_title, y.power, (mrc_xy){left.x + 9, middle.y},
               in.axes.area.height, true);

    // The top of a stack is the largest shape, so it goes first.
    mrc_save_and_clip(canvas, mrc_box_inset(in.axes.area, -0.5, -0.5));
    static const mrc_plot_style layers[] = {MRC_PLOT_STACKED, MRC_PLOT_LINE, MRC_PLOT_POINTS};
    for (size_t layer = 0; layer < MRC_COUNT(layers); layer++) {
        for (size_t i = plot->count; i-- > 0;) {
            const mrc_series *series = &plot->series[i];
            if (series->style == layers[layer]) {
                draw_series(canvas, &in, series, pen_of(plot, series, canvas->theme));
            }
        }
    }
    mrc_restore(canvas);
}

bool mrc_plot_write_checked(const mrc_plot *plot, const char *path, mrc_faults *faults,
                            mrc_error *error)
{
    if (plot == NULL || plot->problem != NULL) {
        return mrc_error_set(error, path != NULL ? path : "plot", 0, "%s",
                             plot != NULL ? plot->problem : "out of memory");
    }
    const mrc_figure figure = {plot->options.width, plot->options.height, 2,
                               &mrc_theme_light,    mrc_draw_plot,        .subject = plot};
    return mrc_figure_write(&figure, path, faults, error);
}
