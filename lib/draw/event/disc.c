#include "draw/event/disc.h"

#include "draw/base/label.h"
#include "draw/event/disc_view.h"
#include "draw/plots/legend.h"
#include "draw/plots/ticks.h"
#include "support/array.h"

enum { band_count = 64 };
static const double bar_title_room = 88;

/* The m_RC that the colour map spans. */
typedef struct span {
    double low, high;
} span;

static span span_of(const mrc_scene *scene)
{
    return (span){scene->widest.masses.m_rc_min, scene->widest.masses.m_rc_max};
}

static bool is_one_value(const mrc_scene *scene)
{
    const span colours = span_of(scene);
    return colours.high * colours.high - colours.low * colours.low <= scene->widest.disc.rounding;
}

/* The radius of the circle about C on which m_RC has this value. */
static double distance_from_c(const mrc_disc *disc, double m_rc)
{
    const double h = disc->half_energy;
    return sqrt(fmax(0, (h - disc->pc) * (h + disc->pc) - m_rc * m_rc));
}

/* Each band is laid over half of the one before, or seams would show between them. */
static void draw_colours(mrc_canvas *canvas, const mrc_disc_view *view, const mrc_scene *scene)
{
    const mrc_disc *disc = &scene->steps.disc;
    const span colours = span_of(scene);
    const int count = scene->staging.is_hurried ? band_count / 3 : band_count;
    const double step = (colours.high - colours.low) / count;
    for (int band = 0; band < count; band++) {
        const double outer = band > 0 ? distance_from_c(disc, colours.low + band * step) : INFINITY;
        mrc_path_about_c(canvas, view, disc, outer, true);
        if (band + 2 < count) {
            mrc_path_about_c(canvas, view, disc,
                             distance_from_c(disc, colours.low + (band + 2) * step), true);
        }
        mrc_fill_band(canvas, mrc_colour_map((band + 0.5) / count));
    }
}

static mrc_box colour_strip(const mrc_disc_view *view)
{
    mrc_box strip = mrc_box_inset(view->bar, fmax(6, (view->bar.width - 560) / 2), 0);
    mrc_box_cut_left(&strip, bar_title_room);
    mrc_box_cut_right(&strip, 18);
    return (mrc_box){strip.x, strip.y + 4, strip.width, 11};
}

static mrc_xy on_strip(const mrc_disc_view *view, const mrc_scene *scene, double m_rc)
{
    const span colours = span_of(scene);
    return mrc_box_at(colour_strip(view), (m_rc - colours.low) / (colours.high - colours.low), 1);
}

/* The ticks of the bar are the circles of equal m_RC on the disc. */
static void draw_m_rc_scale(mrc_canvas *canvas, const mrc_disc_view *view, const mrc_scene *scene)
{
    const mrc_box strip = colour_strip(view);
    for (int band = 0; band < band_count; band++) {
        mrc_box rest = strip;
        mrc_box_cut_left(&rest, strip.width * band / band_count);
        rest.width = fmin(rest.width, 2 * strip.width / band_count);
        mrc_draw_box(canvas, rest, 0, mrc_colour_map((band + 0.5) / band_count));
    }
    const mrc_style title = mrc_style_of(mrc_small, canvas->theme->ink);
    mrc_text(canvas, title, (mrc_xy){strip.x - 10, strip.y + 4}, mrc_right, MRC_M_RC " (GeV)");

    const span colours = span_of(scene);
    const mrc_pen contour = {mrc_fade(mrc_white, 0.75), 1, MRC_SOLID};
    const mrc_ticks ticks = mrc_ticks_about(colours.low, colours.high, strip.width / 36);
    for (size_t i = 0; i < ticks.count; i++) {
        const mrc_xy foot = on_strip(view, scene, ticks.values[i]);
        mrc_draw_line(canvas, (mrc_xy){foot.x, strip.y}, foot, contour);
        mrc_draw_label(canvas, (mrc_label){mrc_fixed(ticks.values[i], ticks.decimals).text,
                                           mrc_style_of(mrc_small, canvas->theme->faint_ink),
                                           {foot.x, foot.y + 11},
                                           .on_top = true});
        const mrc_disc *disc = &scene->steps.disc;
        mrc_path_about_c(canvas, view, disc, distance_from_c(disc, ticks.values[i]), false);
        mrc_stroke(canvas, contour);
    }
}

static void draw_m_lsp_circles(mrc_canvas *canvas, const mrc_disc_view *view,
                               const mrc_scene *scene)
{
    // Light masses crowd against the rim, so circles that would touch are left out.
    const double least_gap = 15;
    const mrc_disc *disc = &scene->steps.disc;
    const mrc_ticks ticks = mrc_ticks_about(0, disc->m_lsp_max, 10);
    double outer = disc->oa * view->units_per_gev + least_gap / 2;
    for (size_t i = 0; i < ticks.count; i++) {
        const double m = ticks.values[i];
        const double radius =
            sqrt((disc->m_lsp_max - m) * (disc->m_lsp_max + m)) * view->units_per_gev;
        if (radius <= outer - least_gap && radius >= 2 * least_gap) {
            outer = radius;
            mrc_path_circle(canvas, view->o, radius);
            mrc_stroke(canvas, (mrc_pen){mrc_fade(mrc_black, 0.6), 1, MRC_DASHED});
            mrc_draw_label(canvas,
                           (mrc_label){mrc_fixed(m, ticks.decimals).text,
                                       mrc_style_of(mrc_small - 2, canvas->theme->ink),
                                       mrc_xy_polar(view->o, radius, -M_PI_2), .on_top = true});
        }
    }
}

static void draw_break(mrc_canvas *canvas, const mrc_disc_view *view, const mrc_scene *scene)
{
    const mrc_xy rim = mrc_disc_view_to_page(view, 0, scene->widest.disc.oa);
    const mrc_xy middle = mrc_xy_between(rim, view->c, 0.6);
    mrc_draw_box(canvas, (mrc_box){middle.x - 3, middle.y - 2, 6, 4}, 0, canvas->theme->paper);
    for (int side = -1; side <= 1; side += 2) {
        const mrc_xy at = {middle.x + 3 * side, middle.y};
        mrc_draw_line(canvas, mrc_xy_polar(at, -7, 1.2), mrc_xy_polar(at, 7, 1.2),
                      (mrc_pen){canvas->theme->ink, 1.2, MRC_SOLID});
    }
    mrc_claim_spot(canvas, middle, 7);
    const mrc_phrase distance =
        mrc_fixed(scene->steps.disc.oc, mrc_decimals_for(scene->steps.disc.oc, 3));
    mrc_draw_label(canvas, (mrc_label){mrc_phrase_of("*OC* = %s", distance.text).text,
                                       mrc_style_of(mrc_small, canvas->theme->faint_ink), view->c,
                                       -M_PI_2 - 0.8, .gap = 8});
}

static void draw_points(mrc_canvas *canvas, const mrc_disc_view *view, const mrc_scene *scene)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_style style = mrc_bold(mrc_large, theme->ink);
    const double oa = scene->steps.disc.oa;
    const mrc_label points[] = {
        {"*O*", style, view->o, .direction = -0.75 * M_PI},
        {"*C*", style, view->c, .direction = M_PI_4, .gap = 2},
        {"*A*", style, mrc_disc_view_to_page(view, M_PI, oa), .direction = M_PI, .gap = 3},
        {"*B*", style, mrc_disc_view_to_page(view, 0, oa), .direction = -M_PI_4, .gap = 2},
    };
    const size_t count = scene->staging.hides_rim_points ? 2 : MRC_COUNT(points);
    const mrc_xy left = count > 2 ? points[2].at : view->o;
    const mrc_xy right = view->c.x > points[3].at.x || count == 2 ? view->c : points[3].at;
    mrc_draw_line(canvas, left, right, (mrc_pen){mrc_fade(theme->ink, 0.6), 1, MRC_SOLID});
    mrc_claim_stroke(canvas, left, right);
    if (view->c_is_moved_in) {
        draw_break(canvas, view, scene);
    }
    for (size_t i = 0; i < count; i++) {
        mrc_draw_dot(canvas, points[i].at, 3.5, theme->ink);
    }
    mrc_draw_point_labels(canvas, points, count);
}

/* A round length of momentum, in the top left corner. */
static void draw_ruler(mrc_canvas *canvas, const mrc_disc_view *view)
{
    const double length = mrc_round_up(20 / view->units_per_gev);
    const mrc_xy start = {view->area.x + 6, view->area.y + 24};
    mrc_draw_line(canvas, start, mrc_xy_polar(start, length * view->units_per_gev, 0),
                  (mrc_pen){canvas->theme->faint_ink, 2, MRC_SOLID});
    const mrc_phrase number = mrc_fixed(length, mrc_decimals_for(1.01 * length, 1));
    mrc_text(canvas, mrc_style_of(mrc_small, canvas->theme->faint_ink),
             (mrc_xy){start.x, start.y - 12}, mrc_left, mrc_phrase_of("%s GeV", number.text).text);
}

static void draw_legend(mrc_canvas *canvas, const mrc_disc_view *view)
{
    const mrc_key keys[] = {
        {"equal " MRC_M_RC, {canvas->theme->faint_ink, 1.2, MRC_SOLID}},
        {"equal " MRC_M_LSP " (GeV)", {canvas->theme->faint_ink, 1.2, MRC_DASHED}},
    };
    mrc_draw_legend_row(canvas, mrc_box_at(view->legend, 0.5, 0.5), keys, MRC_COUNT(keys));
}

void mrc_draw_disc(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    if (mrc_draw_if_no_disc(canvas, box, scene)) {
        return;
    }
    const mrc_disc_view view = mrc_disc_view_in(box, scene);
    const mrc_disc *disc = &scene->steps.disc;
    const double radius = disc->oa * view.units_per_gev;
    if (disc->m_invisible > 0) {
        mrc_path_circle(canvas, view.o, scene->widest.disc.oa * view.units_per_gev);
        mrc_stroke(canvas, (mrc_pen){canvas->theme->faint_ink, 1, MRC_DOTTED});
    }
    if (scene->staging.hides_answers) {
        mrc_path_circle(canvas, view.o, radius);
        mrc_fill(canvas, mrc_mix(canvas->theme->paper, canvas->theme->plane, 0.4));
    } else if (is_one_value(scene)) {
        mrc_path_circle(canvas, view.o, radius);
        mrc_fill(canvas, mrc_colour_map(0.5));
        mrc_text(canvas, mrc_style_of(mrc_small, canvas->theme->ink), mrc_box_at(view.bar, 0.5, 0),
                 mrc_centre, "The disc has shrunk to a point.");
    } else {
        draw_colours(canvas, &view, scene);
        draw_m_rc_scale(canvas, &view, scene);
    }
    mrc_path_circle(canvas, view.o, radius);
    mrc_stroke(canvas, (mrc_pen){canvas->theme->plane, 2.2, MRC_SOLID});
    if (!scene->staging.has_no_small_print) {
        draw_ruler(canvas, &view);
    }
    draw_points(canvas, &view, scene);
    if (!view.is_small && !scene->staging.hides_answers && !is_one_value(scene)) {
        draw_legend(canvas, &view);
        draw_m_lsp_circles(canvas, &view, scene);
    }
}

/* Paper under the line lets it show on every colour of the map. */
static void stroke_outlined(mrc_canvas *canvas, mrc_colour colour)
{
    mrc_stroke_and_keep(canvas, (mrc_pen){mrc_fade(canvas->theme->paper, 0.9), 4, MRC_SOLID});
    mrc_stroke(canvas, (mrc_pen){colour, 2, MRC_SOLID});
}

static void draw_angle(mrc_canvas *canvas, const mrc_disc_view *view, mrc_xy i)
{
    const double arm = mrc_xy_distance(view->o, i);
    const double phi = fmod(mrc_xy_angle(view->o, i) + 2 * M_PI, 2 * M_PI);
    const double radius = 20;
    mrc_save_and_spare_text(canvas);
    mrc_path_points(canvas, (mrc_xy[]){view->o, i}, 2);
    const bool has_room = arm > 2.5 * radius;
    if (has_room) {
        mrc_path_break(canvas);
        mrc_path_turn(canvas, view->o, radius, -phi, 0);
    }
    mrc_stroke(canvas, (mrc_pen){mrc_white, 1.8, MRC_SOLID});
    mrc_restore(canvas);
    mrc_claim_stroke(canvas, view->o, i);
    if (has_room) {
        const mrc_style style = mrc_style_of(mrc_normal, canvas->theme->ink);
        mrc_draw_label(canvas, (mrc_label){"*φ*", style, mrc_xy_polar(view->o, radius - 4, phi / 2),
                                           phi / 2, .optional = true});
        mrc_draw_label(canvas, (mrc_label){"*r*", style, mrc_xy_between(view->o, i, 0.62),
                                           phi + M_PI_2, .optional = true});
    }
}

static void draw_vertex(mrc_canvas *canvas, const mrc_disc_view *view, const mrc_scene *scene)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_disc *disc = &scene->steps.disc;
    const mrc_point *point = &scene->point;
    const mrc_xy i = mrc_disc_view_to_page(view, point->phi, point->r);

    if (!scene->staging.hides_answers) {
        mrc_save_and_spare_text(canvas);
        mrc_path_circle(canvas, view->o, point->r * view->units_per_gev);
        stroke_outlined(canvas, theme->invisible);
        mrc_path_about_c(canvas, view, disc, mrc_vec3_length(mrc_vec3_sub(point->i, disc->c)),
                         false);
        stroke_outlined(canvas, theme->parent);
        mrc_restore(canvas);
        // The circles cross again at the other solution with the same two masses.
        mrc_draw_dot(canvas, mrc_disc_view_to_page(view, -point->phi, point->r), 3,
                     theme->invisible);
    }
    mrc_claim_spot(canvas, i, 9);
    draw_angle(canvas, view, i);
    mrc_draw_vertex(canvas, i, 5.5);
    mrc_draw_label(
        canvas, (mrc_label){"*I*", mrc_bold(mrc_large, theme->invisible), i, point->phi, .gap = 4});

    if (!is_one_value(scene) && !scene->staging.hides_answers) {
        const mrc_xy foot = on_strip(view, scene, point->m_rc);
        const mrc_box needle = {foot.x - 1.5, foot.y - 15, 3, 17};
        mrc_draw_box(canvas, mrc_box_inset(needle, -1, -1), 0, theme->paper);
        mrc_draw_box(canvas, needle, 0, theme->ink);
    }
}

void mrc_draw_disc_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    const mrc_disc *disc = &scene->steps.disc;
    if (disc->status != MRC_OK) {
        return;
    }
    const mrc_disc_view view = mrc_disc_view_in(box, scene);

    // Widths and lost photons lift the true I off the plane; this is its shadow.
    const mrc_vec3 from_o = mrc_vec3_sub(scene->true_i, disc->o);
    const mrc_xy truth = {view.o.x + view.units_per_gev * mrc_vec3_dot(from_o, disc->towards_b),
                          view.o.y - view.units_per_gev * mrc_vec3_dot(from_o, disc->sideways)};
    const bool shows_truth = mrc_box_contains(view.area, truth);
    if (shows_truth) {
        mrc_claim_spot(canvas, truth, 8);
    }
    if (scene->point.status == MRC_OK) {
        draw_vertex(canvas, &view, scene);
    }
    if (shows_truth) {
        mrc_draw_star(canvas, truth, 7, canvas->theme->truth);
        mrc_draw_label(canvas, (mrc_label){"true *I*", mrc_style_of(mrc_small, canvas->theme->ink),
                                           truth, mrc_xy_angle(view.o, truth), .gap = 3});
    }
}
