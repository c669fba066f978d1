#include "draw/event/curves.h"

#include "draw/base/label.h"
#include "support/array.h"

static const double degree = M_PI / 180;
static const double name_room = 50;

mrc_curve_axes mrc_curve_axes_in(mrc_box box, const mrc_scene *scene)
{
    const mrc_axis mass = {0, 1.08 * mrc_scene_heaviest(scene), .title = "mass (GeV)"};
    const double oa = mrc_scene_is_point(scene) ? 0 : scene->widest.disc.oa;
    mrc_box_cut_right(&box, name_room - 8);
    const mrc_box left = mrc_box_cut_left(&box, box.width / 2 + 24);
    mrc_box_cut_left(&box, 14);
    const double width = mrc_axes_in(left, (mrc_axis){.high = 360}, mass).area.width;
    const double coarse = width > 70 ? 180 : 360;
    const double step = width > 190 ? 90 : coarse;
    return (mrc_curve_axes){
        mrc_axes_in(left, (mrc_axis){0, 360, "*φ* (degrees)", .step = step}, mass),
        mrc_axes_in(box, (mrc_axis){0, oa, .title = "*r* (GeV)"},
                    (mrc_axis){mass.low, mass.high, .unlabelled = true}),
    };
}

typedef struct bound {
    const char *name;
    double mass;
    mrc_colour colour;
} bound;

/* The names stand in the margin in the order of their lines, pushed apart where those are close. */
static void name_bounds(mrc_canvas *canvas, const mrc_axes *axes, const bound from_top[3])
{
    const double spacing = 25;
    double heights[3];
    for (size_t i = 0; i < 3; i++) {
        heights[i] = fmax(mrc_axes_to_page(axes, 0, from_top[i].mass).y,
                          i > 0 ? heights[i - 1] + spacing : axes->area.y + 8);
    }
    const double edge = mrc_box_right(axes->area);
    for (size_t i = 3; i-- > 0;) {
        heights[i] =
            fmin(heights[i], i < 2 ? heights[i + 1] - spacing : mrc_box_bottom(axes->area) - 8);
        mrc_draw_line(canvas, (mrc_xy){edge, mrc_axes_to_page(axes, 0, from_top[i].mass).y},
                      (mrc_xy){edge + 8, heights[i]}, (mrc_pen){from_top[i].colour, 1, MRC_SOLID});
        mrc_text(canvas, mrc_style_of(mrc_small, from_top[i].colour),
                 (mrc_xy){edge + 10, heights[i]}, mrc_left, from_top[i].name);
    }
}

void mrc_draw_curves(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    if (mrc_draw_if_no_disc(canvas, box, scene)) {
        return;
    }
    const mrc_theme *theme = canvas->theme;
    const mrc_curve_axes axes = mrc_curve_axes_in(box, scene);
    const mrc_masses *masses = &scene->steps.masses;
    const bound least = {MRC_M_RC_MIN, masses->m_rc_min, theme->parent};
    const bound lsp = {MRC_M_LSP_MAX, masses->m_lsp_max, theme->invisible};
    const bound bounds[] = {{MRC_M_RC_MAX, masses->m_rc_max, theme->parent},
                            least.mass >= lsp.mass ? least : lsp,
                            least.mass >= lsp.mass ? lsp : least};
    mrc_draw_axes(canvas, &axes.phi);
    mrc_draw_axes(canvas, &axes.r);
    if (scene->staging.hides_answers) {
        return;
    }
    for (size_t i = 0; i < MRC_COUNT(bounds); i++) {
        const mrc_pen pen = {bounds[i].colour, 1.1, MRC_DASHED};
        mrc_draw_level(canvas, &axes.phi, bounds[i].mass, pen);
        mrc_draw_level(canvas, &axes.r, bounds[i].mass, pen);
    }
    name_bounds(canvas, &axes.r, bounds);
}

static void draw_curve(mrc_canvas *canvas, const mrc_xy *points, size_t count, mrc_xy marker,
                       mrc_colour colour)
{
    mrc_path_points(canvas, points, count);
    mrc_stroke(canvas, (mrc_pen){colour, 2.2, MRC_SOLID});
    for (size_t i = 0; i + 8 < count; i += 8) {
        mrc_claim_stroke(canvas, points[i], points[i + 8]);
    }
    mrc_draw_dot(canvas, marker, 4.5, colour);
}

static void name_curve(mrc_canvas *canvas, const mrc_axes *axes, mrc_xy at, const char *name,
                       mrc_colour colour)
{
    const mrc_box bounds = canvas->bounds;
    canvas->bounds = mrc_box_inset(axes->area, 1, 1);
    mrc_draw_label(canvas, (mrc_label){name, mrc_style_of(mrc_small, colour), at, -M_PI_2,
                                       .gap = -2, .optional = true});
    canvas->bounds = bounds;
}

void mrc_draw_curves_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    const mrc_point *i = &scene->point;
    if (i->status != MRC_OK) {
        return;
    }
    enum { count = 49 };
    const mrc_theme *theme = canvas->theme;
    const mrc_curve_axes axes = mrc_curve_axes_in(box, scene);
    mrc_xy round[count];
    mrc_xy parent[count];
    mrc_xy invisible[count];
    for (size_t k = 0; k < count; k++) {
        // m_LSP plunges at the rim, so the steps in r shorten there.
        const double share = (double)k / (count - 1);
        const mrc_point outwards =
            mrc_scene_point(scene, i->phi, scene->steps.disc.oa * sin(share * M_PI_2));
        round[k] = mrc_axes_to_page(&axes.phi, 360 * share,
                                    mrc_scene_point(scene, 2 * M_PI * share, i->r).m_rc);
        parent[k] = mrc_axes_to_page(&axes.r, outwards.r, outwards.m_rc);
        invisible[k] = mrc_axes_to_page(&axes.r, outwards.r, outwards.m_lsp);
    }
    const mrc_pen cursor = {theme->faint_ink, 1, MRC_SOLID};
    mrc_draw_upright(canvas, &axes.phi, i->phi / degree, cursor);
    mrc_draw_upright(canvas, &axes.r, i->r, cursor);
    const size_t drawn = scene->staging.hides_answers ? 0 : count;
    draw_curve(canvas, round, drawn, mrc_axes_to_page(&axes.phi, i->phi / degree, i->m_rc),
               theme->parent);
    draw_curve(canvas, parent, drawn, mrc_axes_to_page(&axes.r, i->r, i->m_rc), theme->parent);
    draw_curve(canvas, invisible, drawn, mrc_axes_to_page(&axes.r, i->r, i->m_lsp),
               theme->invisible);
    if (drawn == 0) {
        return;
    }
    name_curve(canvas, &axes.phi, round[count / 2], MRC_M_RC, theme->parent);
    name_curve(canvas, &axes.r, parent[count / 6], MRC_M_RC, theme->parent);
    name_curve(canvas, &axes.r, invisible[count / 6], MRC_M_LSP, theme->invisible);
}
