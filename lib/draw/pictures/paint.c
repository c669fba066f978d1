/* The places of a picture's panels, and of their titles. */
#include "draw/pictures/caption.h"
#include "draw/pictures/keys.h"
#include "draw/pictures/series.h"

static const double title_room = 26, name_room = 19;

typedef struct layout {
    mrc_box head, left, foot; /* For the three titles. */
    mrc_box rest;
    mrc_scaled_axis x, y;
} layout;

static layout layout_of(const mrc_plot *plot, mrc_box page)
{
    const mrc_plot_options *options = &plot->options;
    layout of = {
        .rest = mrc_box_inset(page, 10, 8), .x = mrc_plot_x_axis(plot), .y = mrc_plot_y_axis(plot)};
    of.head = mrc_box_cut_top(&of.rest, options->title != NULL ? title_room : 0);
    of.left =
        mrc_box_cut_left(&of.rest, options->y_title != NULL || of.y.power != 0 ? title_room : 0);
    of.foot =
        mrc_box_cut_bottom(&of.rest, options->x_title != NULL || of.x.power != 0 ? title_room : 0);
    mrc_box_cut_bottom(&of.rest, plot->bin_name_count > 0 ? name_room : 0);
    return of;
}

static mrc_plot_frame frame_of(layout places)
{
    mrc_box_cut_top(&places.rest, 4);
    return (mrc_plot_frame){mrc_axes_in(places.rest, places.x.axis, places.y.axis), places.x.power,
                            places.y.power};
}

static void draw_centred(mrc_canvas *canvas, mrc_style style, const char *text, mrc_box box)
{
    if (text != NULL) {
        const mrc_caption shown = mrc_caption_of(canvas, style, text, box.width);
        mrc_text(canvas, shown.style, mrc_box_at(box, 0.5, 0.45), mrc_centre, shown.text);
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

static void draw_panel(mrc_canvas *canvas, const mrc_plot *plot, const layout *places,
                       const mrc_plot_frame *in, const mrc_pen *pens)
{
    const mrc_box area = in->axes.area;
    const mrc_xy middle = mrc_box_at(area, 0.5, 0.5);
    mrc_draw_series(canvas, in, plot, pens);
    draw_title(canvas, plot->options.x_title, in->x_power, (mrc_xy){middle.x, places->foot.y + 13},
               area.width, false);
    draw_title(canvas, plot->options.y_title, in->y_power, (mrc_xy){places->left.x + 9, middle.y},
               area.height, true);
    const mrc_box names = {area.x, mrc_box_bottom(area) + 5, area.width, name_room};
    for (size_t i = 0; i < plot->bin_name_count; i++) {
        draw_centred(canvas, mrc_style_of(mrc_small, canvas->theme->ink), plot->bin_names[i],
                     mrc_box_inset(mrc_box_cell(names, plot->bin_name_count, 1, i), 1, 0));
    }
}

void mrc_draw_plot(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const mrc_plot *plot = subject;
    const mrc_panels alone = {&plot, 1, 1};
    mrc_keys keys;
    mrc_keys_choose(&keys, alone, canvas->theme);
    layout places = layout_of(plot, page);
    draw_centred(canvas, mrc_bold(mrc_normal, canvas->theme->ink), plot->options.title,
                 places.head);
    mrc_draw_keys(canvas, &places.rest, alone, &keys);
    const mrc_plot_frame in = frame_of(places);
    draw_panel(canvas, plot, &places, &in, keys.pens[0]);
}

/* Where each column and each row begins, at the sizes that the plots ask for. */
typedef struct grid {
    double x[mrc_most_panels + 1], y[mrc_most_panels + 1];
    double width, height;
} grid;

static grid grid_of(mrc_panels panels)
{
    grid lines = {0};
    for (size_t i = 0; i < panels.count; i++) {
        double *width = &lines.x[i % panels.columns + 1],
               *height = &lines.y[i / panels.columns + 1];
        *width = fmax(*width, panels.plots[i]->options.width);
        *height = fmax(*height, panels.plots[i]->options.height);
    }
    for (size_t i = 1; i <= mrc_most_panels; i++) {
        lines.width = lines.x[i] += lines.x[i - 1];
        lines.height = lines.y[i] += lines.y[i - 1];
    }
    return lines;
}

static bool leaves_numbers_to_next_row(mrc_panels panels, size_t index)
{
    if (index + panels.columns >= panels.count || panels.plots[index]->options.x_title != NULL) {
        return false;
    }
    const mrc_plot *next = panels.plots[index + panels.columns];
    const mrc_scaled_axis own = mrc_plot_x_axis(panels.plots[index]), below = mrc_plot_x_axis(next);
    return own.axis.low == below.axis.low && own.axis.high == below.axis.high &&
           own.power == below.power && next->bin_name_count == 0;
}

static void draw_panels(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const mrc_panels panels = *(const mrc_panels *)subject;
    mrc_keys keys;
    mrc_keys_choose(&keys, panels, canvas->theme);
    mrc_box below_keys = mrc_box_inset(page, 10 + title_room, 8);
    mrc_draw_keys(canvas, &below_keys, panels, &keys);
    mrc_box_cut_top(&page, below_keys.y - 8 - page.y);

    const grid lines = grid_of(panels);
    const double squeeze = page.height / lines.height;
    layout places[mrc_most_panels] = {0};
    mrc_plot_frame frames[mrc_most_panels] = {0};
    for (size_t i = 0; i < panels.count; i++) {
        const double *x = &lines.x[i % panels.columns], *y = &lines.y[i / panels.columns];
        places[i] = layout_of(panels.plots[i], (mrc_box){x[0], page.y + squeeze * y[0], x[1] - x[0],
                                                         squeeze * (y[1] - y[0])});
        places[i].x.axis.unlabelled |= leaves_numbers_to_next_row(panels, i);
        frames[i] = frame_of(places[i]);
    }
    for (size_t i = 0; i < panels.count; i++) {
        // The axes of a column line up.
        mrc_box *area = &frames[i].axes.area;
        for (size_t k = i % panels.columns; k < panels.count; k += panels.columns) {
            const mrc_box other = frames[k].axes.area;
            mrc_box_cut_left(area, fmax(0, other.x - area->x));
            mrc_box_cut_right(area, fmax(0, mrc_box_right(*area) - mrc_box_right(other)));
        }
        const mrc_box head = {area->x, places[i].head.y + 5, area->width, title_room};
        draw_centred(canvas, mrc_bold(mrc_small, canvas->theme->ink),
                     panels.plots[i]->options.title, head);
        draw_panel(canvas, panels.plots[i], &places[i], &frames[i], keys.pens[i]);
    }
}

static const char *problem_of(mrc_panels panels)
{
    if (panels.plots == NULL || panels.count > mrc_most_panels || panels.columns == 0 ||
        panels.columns > panels.count) {
        return "[setting] a picture has 1 to 16 panels, in at least one column and at most one for "
               "each";
    }
    for (size_t i = 0; i < panels.count; i++) {
        if (panels.plots[i] == NULL || panels.plots[i]->problem != NULL) {
            return panels.plots[i] != NULL ? panels.plots[i]->problem : "[system] out of memory";
        }
    }
    const grid lines = grid_of(panels);
    return fmax(lines.width, lines.height) > 4000
               ? "[setting] the panels together are more than 4000 points wide or high"
               : NULL;
}

bool mrc_panels_write(mrc_panels panels, const char *path, mrc_faults *faults, mrc_error *error)
{
    const char *problem = problem_of(panels);
    if (problem != NULL) {
        return mrc_error_set(error, path != NULL ? path : "plot", 0, "%-s", problem);
    }
    const grid lines = grid_of(panels);
    mrc_figure figure = {lines.width,      lines.height, 2,
                         &mrc_theme_light, draw_panels,  .subject = &panels};
    if (panels.count == 1) {
        figure.draw = mrc_draw_plot;
        figure.subject = panels.plots[0];
    }
    return mrc_figure_write(&figure, path, faults, error);
}
