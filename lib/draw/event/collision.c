#include "draw/event/collision.h"

#include "draw/base/label.h"
#include "draw/event/decay_tree.h"
#include "draw/event/solids.h"
#include "draw/plots/ticks.h"
#include "support/array.h"

static const mrc_vec3 origin = {0, 0, 0};

static void draw_detector(mrc_canvas *canvas, const mrc_lab_view *view)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_projection *projection = &view->projection;
    const mrc_vec3 near = {0, 0, copysign(view->half_length, projection->eye.z)};
    const mrc_vec3 far = mrc_vec3_scale(-1, near);
    const double turn = atan2(projection->eye.y, projection->eye.x);
    const mrc_vec3 side = {-view->radius * sin(turn), view->radius * cos(turn), 0};
    const mrc_vec3 front = {side.y, -side.x, 0};
    const mrc_pen pen = {mrc_fade(theme->faint_ink, 0.55), 1.2, MRC_SOLID};

    mrc_path_arc(canvas, projection, far, side, mrc_vec3_scale(-1, front), M_PI);
    mrc_stroke(canvas, (mrc_pen){theme->grid, 1.2, MRC_SOLID});
    mrc_path_arc(canvas, projection, far, side, front, M_PI);
    mrc_path_line(canvas, mrc_project(projection, mrc_vec3_sub(near, side)));
    mrc_path_move(canvas, mrc_project(projection, mrc_vec3_add(far, side)));
    mrc_path_line(canvas, mrc_project(projection, mrc_vec3_add(near, side)));
    mrc_path_ring(canvas, projection, near, view->radius);
    mrc_stroke(canvas, pen);
}

static void draw_beams(mrc_canvas *canvas, const mrc_lab_view *view, mrc_xy ends[2])
{
    const mrc_pen pen = {mrc_mix(canvas->theme->paper, canvas->theme->faint_ink, 0.5), 3,
                         MRC_SOLID};
    for (int side = 0; side < 2; side++) {
        const mrc_xy middle = view->projection.middle;
        ends[side] = mrc_project(&view->projection,
                                 (mrc_vec3){0, 0, (side == 0 ? -1.25 : 1.25) * view->half_length});
        const mrc_box room = mrc_box_inset(view->area, 6, 6);
        ends[side] = mrc_xy_between(middle, ends[side],
                                    fmin(1, room.width / 2 / fabs(ends[side].x - middle.x)));
        mrc_draw_line(canvas, ends[side], middle, (mrc_pen){pen.colour, 1, MRC_SOLID});
        mrc_draw_arrow(canvas, ends[side], mrc_xy_between(ends[side], middle, 0.28), pen);
    }
}

/* The line on which a particle flies, as far as the wall where it is caught. */
static void draw_track(mrc_canvas *canvas, const mrc_lab_view *view, mrc_vec4 p, mrc_colour colour)
{
    const double reach = fmin(view->radius / hypot(p.px, p.py), view->half_length / fabs(p.pz));
    if (isfinite(reach)) {
        const mrc_xy hit =
            mrc_project(&view->projection, mrc_vec3_scale(reach, mrc_vec4_momentum(p)));
        mrc_draw_line(canvas, view->projection.middle, hit,
                      (mrc_pen){mrc_fade(colour, 0.45), 1, MRC_SOLID});
        mrc_draw_box(canvas, (mrc_box){hit.x - 4, hit.y - 4, 8, 8}, 1, mrc_fade(colour, 0.55));
        mrc_claim_spot(canvas, hit, 4);
    }
}

static void draw_handle(mrc_canvas *canvas, mrc_xy at, mrc_colour colour)
{
    mrc_path_circle(canvas, at, 8);
    mrc_fill(canvas, mrc_fade(colour, 0.16));
    mrc_path_circle(canvas, at, 8);
    mrc_stroke(canvas, (mrc_pen){colour, 1.2, MRC_SOLID});
    mrc_claim_spot(canvas, at, 8);
}

static void draw_ruler(mrc_canvas *canvas, const mrc_lab_view *view)
{
    const double length = mrc_round_up(20 / view->projection.units_per_gev);
    const mrc_xy start = {view->area.x + 6, mrc_box_bottom(view->area) - 4};
    const mrc_xy end = {start.x + length * view->projection.units_per_gev, start.y};
    mrc_draw_line(canvas, start, end, (mrc_pen){canvas->theme->faint_ink, 2, MRC_SOLID});
    const mrc_phrase number = mrc_fixed(length, mrc_decimals_for(1.01 * length, 1));
    mrc_draw_label(canvas, (mrc_label){mrc_phrase_of("%s GeV", number.text).text,
                                       mrc_style_of(mrc_small, canvas->theme->faint_ink), start, 1,
                                       .gap = -3, .optional = true});
}

static void draw_measured(mrc_canvas *canvas, const mrc_lab_view *view, const mrc_scene *scene)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_projection *projection = &view->projection;
    mrc_xy beams[2];
    draw_detector(canvas, view);
    draw_beams(canvas, view, beams);
    const mrc_vec4 seen[] = {scene->event.visible_a, scene->event.visible_b, scene->recoil};
    const mrc_arrow arrows[] = {
        {origin, mrc_vec4_momentum(seen[0]), "*V*_{a}", theme->visible},
        {origin, mrc_vec4_momentum(seen[1]), "*V*_{b}", theme->visible},
        {origin, mrc_vec4_momentum(seen[2]), "*R*", theme->faint_ink},
        {origin, mrc_vec4_momentum(scene->event.missing), MRC_P_MISS, theme->ink}};
    mrc_draw_arrow(canvas, projection->middle, mrc_project(projection, arrows[3].to),
                   (mrc_pen){theme->ink, 1.6, MRC_DASHED});
    for (size_t i = 0; i < MRC_COUNT(seen); i++) {
        if (i < 2 || seen[i].e > 0) {
            draw_track(canvas, view, seen[i], arrows[i].colour);
            mrc_draw_arrow(canvas, projection->middle, mrc_lab_view_tip(view, seen[i]),
                           (mrc_pen){arrows[i].colour, 3, MRC_SOLID});
            draw_handle(canvas, mrc_lab_view_tip(view, seen[i]), arrows[i].colour);
        }
    }
    mrc_claim_spot(canvas, projection->middle, 4);
    for (size_t i = 0; i < MRC_COUNT(arrows); i++) {
        mrc_label_vector(canvas, projection, arrows[i], 1, origin);
    }
    const mrc_style faint = mrc_style_of(mrc_small, theme->faint_ink);
    if (mrc_xy_distance(beams[0], beams[1]) > 100) {
        mrc_draw_label(canvas, (mrc_label){"beam", faint, beams[0], -1.1, .optional = true});
        mrc_draw_label(canvas, (mrc_label){"beam", faint, beams[1], -2, .optional = true});
    }
    if (!scene->staging.has_no_small_print) {
        draw_ruler(canvas, view);
        const mrc_xy top = mrc_project(projection, (mrc_vec3){0, view->radius, -view->half_length});
        mrc_draw_label(canvas, (mrc_label){"detector", faint, top, M_PI_2, -4, .optional = true});
    }
}

void mrc_draw_collision(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene, mrc_camera camera)
{
    if (scene->why_not_selected != NULL || scene->steps.frame.status == MRC_NOT_FINITE) {
        mrc_draw_if_no_disc(canvas, box, scene);
        return;
    }
    const mrc_lab_view view = mrc_lab_view_in(box, scene, camera);
    if (view.tree.width > 0) {
        mrc_draw_decay_tree(canvas, view.tree, scene);
    }
    const mrc_box bounds = canvas->bounds;
    canvas->bounds = view.area;
    mrc_save_and_clip(canvas, view.area);
    draw_measured(canvas, &view, scene);
    mrc_restore(canvas);
    canvas->bounds = bounds;
}

static void draw_hypothesis(mrc_canvas *canvas, const mrc_lab_view *view, const mrc_scene *scene)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_decay *lab = &scene->point.lab;
    const mrc_xy middle = view->projection.middle;
    const struct {
        const char *name;
        mrc_xy tip;
        mrc_pen pen;
    } arrows[] = {
        {"*P*_{a}", mrc_lab_view_tip(view, lab->parent_a), {theme->parent, 2.2, MRC_SOLID}},
        {"*P*_{b}", mrc_lab_view_tip(view, lab->parent_b), {theme->parent, 2.2, MRC_SOLID}},
        {"*I*_{a}", mrc_lab_view_tip(view, lab->invisible_a), {theme->invisible, 2.2, MRC_DASHED}},
        {"*I*_{b}", mrc_lab_view_tip(view, lab->invisible_b), {theme->invisible, 2.2, MRC_DASHED}},
    };
    const mrc_xy visibles[] = {mrc_lab_view_tip(view, scene->event.visible_a),
                               mrc_lab_view_tip(view, scene->event.visible_b)};
    mrc_save_and_spare_text(canvas);
    for (size_t side = 0; side < 2; side++) {
        // Each parent is the diagonal of its two daughters.
        mrc_path_points(canvas, (mrc_xy[]){visibles[side], arrows[side].tip, arrows[2 + side].tip},
                        3);
        mrc_stroke(canvas, (mrc_pen){mrc_fade(theme->parent, 0.28), 1, MRC_SOLID});
    }
    for (size_t i = 0; i < MRC_COUNT(arrows); i++) {
        mrc_draw_arrow(canvas, middle, arrows[i].tip, arrows[i].pen);
    }
    mrc_restore(canvas);
    mrc_draw_vertex(canvas, arrows[2].tip, 3.5);
    mrc_draw_dot(canvas, middle, 3, theme->ink);
    for (size_t i = 0; i < MRC_COUNT(arrows); i++) {
        mrc_draw_label(canvas,
                       (mrc_label){arrows[i].name, mrc_style_of(mrc_normal, arrows[i].pen.colour),
                                   arrows[i].tip, mrc_xy_angle(middle, arrows[i].tip),
                                   i == 2 ? 2 : -3, .optional = true});
    }
}

void mrc_draw_collision_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene,
                              mrc_camera camera)
{
    if (scene->point.status != MRC_OK) {
        return;
    }
    const mrc_lab_view view = mrc_lab_view_in(box, scene, camera);
    if (view.tree.width > 0) {
        mrc_draw_decay_tree_masses(canvas, view.tree, scene);
    }
    const mrc_box bounds = canvas->bounds;
    canvas->bounds = view.area;
    draw_hypothesis(canvas, &view, scene);
    const mrc_xy truth = mrc_lab_view_tip(&view, scene->truth.invisible_a);
    if (mrc_box_contains(view.area, truth)) {
        mrc_draw_star(canvas, truth, 6, canvas->theme->truth);
    }
    canvas->bounds = bounds;
}
