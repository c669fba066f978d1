/* The invisible triangle and the labels. The labels of what stays put take their places first and
 * give way only to I itself, so that they hold still while it moves. */
#include "draw/event/space.h"

#include "draw/base/label.h"
#include "draw/event/solids.h"
#include "support/array.h"

static const mrc_vec3 origin = {0, 0, 0};

typedef struct picture {
    mrc_canvas *canvas;
    const mrc_scene *scene;
    mrc_projection projection;
    double stage;
    mrc_arrow to_i[3]; /* p_Ia, p_Ib and PI. */
} picture;

/* What lies behind the blue plane is veiled by it. */
static mrc_colour seen_from(const picture *of, mrc_vec3 end, mrc_colour colour)
{
    const mrc_projection *projection = &of->projection;
    const double side = mrc_vec3_dot(end, projection->along) - of->scene->steps.plane.offset;
    const bool is_behind = side * mrc_vec3_dot(projection->eye, projection->along) < 0;
    return mrc_fade(colour, is_behind && of->stage >= MRC_STAGE_PLANE ? 0.62 : 1);
}

/* Then the arrows go without their names, which would hide them. */
static bool is_crowded(const picture *of)
{
    const mrc_box room = of->canvas->bounds;
    return of->stage > MRC_STAGE_TRIANGLES &&
           (of->scene->staging.has_no_small_print || fmin(room.width, room.height) < 270);
}

static mrc_vec3 on_angle_arc(const picture *of, double angle)
{
    const double radius = fmin(of->scene->point.r, 26 / of->projection.units_per_gev);
    return mrc_in_axes(&of->projection, 0, radius * cos(angle), radius * sin(angle));
}

static void draw_invisible_triangle(const picture *of)
{
    mrc_canvas *canvas = of->canvas;
    const mrc_theme *theme = canvas->theme;
    const mrc_scene *scene = of->scene;
    const mrc_projection *projection = &of->projection;
    mrc_path_polygon(canvas, projection,
                     (mrc_vec3[]){origin, scene->steps.triangles.missing, scene->point.i}, 3);
    mrc_fill(canvas, mrc_fade(theme->invisible, 0.16));
    mrc_draw_plumb_line(canvas, projection, scene->point.i, theme->faint_ink);
    if (of->stage >= MRC_STAGE_DISC) {
        const mrc_vec3 o = scene->steps.disc.o;
        const mrc_pen pen = {theme->ink, 1.2, MRC_SOLID};
        mrc_draw_line(canvas, mrc_project(projection, o), mrc_project(projection, scene->point.i),
                      pen);
        mrc_path_arc(canvas, projection, o, on_angle_arc(of, 0), on_angle_arc(of, M_PI_2),
                     scene->point.phi);
        mrc_stroke(canvas, pen);
    }
    for (size_t i = 0; i < MRC_COUNT(of->to_i); i++) {
        mrc_draw_vector(canvas, projection, of->to_i[i]);
    }
}

static void draw_points(const picture *of)
{
    mrc_canvas *canvas = of->canvas;
    const mrc_theme *theme = canvas->theme;
    const mrc_projection *projection = &of->projection;
    const mrc_disc *disc = &of->scene->steps.disc;
    const mrc_xy p = mrc_project(projection, of->scene->steps.triangles.p);
    const mrc_xy o = mrc_project(projection, disc->o);
    const mrc_xy a = mrc_project(projection, disc->a);
    const mrc_style style = mrc_bold(mrc_normal + 1, theme->ink);
    const mrc_label points[] = {
        {"*P*", mrc_bold(mrc_normal + 1, theme->visible), p,
         .direction = mrc_xy_angle(mrc_project(projection, origin), p)},
        {"*O*", style, o, .direction = -M_PI_2},
        {"*C*", style, mrc_project(projection, disc->c), .direction = M_PI_2},
        {"*A*", style, a, .direction = mrc_xy_angle(o, a)},
        {"*B*", style, mrc_project(projection, disc->b), .direction = mrc_xy_angle(a, o)},
    };
    const size_t named = MRC_COUNT(points) - (of->scene->staging.hides_rim_points ? 2 : 0);
    const size_t count = of->stage >= MRC_STAGE_DISC && disc->status == MRC_OK ? named : 1;
    for (size_t i = 0; i < count; i++) {
        mrc_draw_dot(canvas, points[i].at, 3, points[i].style.colour);
    }
    mrc_draw_point_labels(canvas, points, count);
}

static void label_spheres(const picture *of)
{
    const mrc_sphere spheres[] = {of->scene->steps.triangles.sphere_a,
                                  of->scene->steps.triangles.sphere_b};
    const char *const names[] = {"radius *E*_{Ia}", "radius *E*_{Ib}"};
    for (size_t i = 0; i < 2; i++) {
        const mrc_xy centre = mrc_project(&of->projection, spheres[i].centre);
        const bool is_right =
            centre.x + (double)i > mrc_project(&of->projection, spheres[1 - i].centre).x + 0.5;
        const double outwards = is_right ? M_PI_4 : 3 * M_PI_4;
        const mrc_xy at =
            mrc_xy_polar(centre, spheres[i].radius * of->projection.units_per_gev, outwards);
        mrc_draw_label(of->canvas,
                       (mrc_label){names[i], mrc_style_of(mrc_small, of->canvas->theme->invisible),
                                   at, outwards, .gap = -4, .optional = true});
    }
}

static void label_invisible_triangle(const picture *of, mrc_xy i)
{
    mrc_canvas *canvas = of->canvas;
    const mrc_scene *scene = of->scene;
    const mrc_projection *projection = &of->projection;
    for (size_t k = 0; k < MRC_COUNT(of->to_i); k++) {
        mrc_claim_stroke(canvas, mrc_project(projection, of->to_i[k].from),
                         mrc_project(projection, of->to_i[k].to));
    }
    mrc_draw_vertex(canvas, i, 4);
    const mrc_xy o = mrc_project(projection, scene->steps.disc.o);
    mrc_draw_label(canvas, (mrc_label){"*I*", mrc_bold(mrc_normal + 1, canvas->theme->invisible), i,
                                       mrc_xy_angle(o, i), .gap = 3});
    if (of->stage >= MRC_STAGE_DISC && scene->point.r * projection->units_per_gev > 20) {
        const mrc_xy at = mrc_project(
            projection, mrc_vec3_add(scene->steps.disc.o, on_angle_arc(of, scene->point.phi / 2)));
        mrc_draw_label(canvas, (mrc_label){"*φ*", mrc_style_of(mrc_normal, canvas->theme->ink), at,
                                           mrc_xy_angle(o, at), .gap = -5, .optional = true});
    }
    if (is_crowded(of)) {
        return;
    }
    mrc_label_vector(canvas, projection, of->to_i[0], 0.5, scene->steps.triangles.missing);
    mrc_label_vector(canvas, projection, of->to_i[1], 0.5, origin);
    mrc_label_vector(canvas, projection, of->to_i[2], 0.45, scene->steps.disc.o);
}

static void draw_marks(const picture *of)
{
    mrc_canvas *canvas = of->canvas;
    const mrc_scene *scene = of->scene;
    const bool shows_i = mrc_space_shows_i(scene, of->stage);
    const mrc_xy i = mrc_project(&of->projection, scene->point.i);
    const mrc_xy truth = mrc_project(&of->projection, scene->true_i);
    if (shows_i) {
        const size_t strokes_that_stay = canvas->claims.stroke_count;
        draw_invisible_triangle(of);
        canvas->claims.stroke_count = strokes_that_stay;
        mrc_claim_spot(canvas, i, 7);
    }
    if (!isnan(truth.x)) {
        mrc_draw_star(canvas, truth, 6, canvas->theme->truth);
    }
    draw_points(of);
    mrc_arrow sides[3];
    mrc_visible_triangle(scene, canvas->theme, sides);
    for (size_t k = 0; k < MRC_COUNT(sides) && !is_crowded(of); k++) {
        mrc_label_vector(canvas, &of->projection, sides[k], k < 2 ? 0.5 : 0.75,
                         sides[(k + 2) % 3].from);
    }
    if (of->stage == MRC_STAGE_SPHERES || (of->stage > MRC_STAGE_SPHERES && !shows_i)) {
        label_spheres(of);
    }
    if (shows_i) {
        label_invisible_triangle(of, i);
    }
}

void mrc_draw_space_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene,
                          mrc_camera camera, double stage)
{
    if (scene->steps.frame.status != MRC_OK || stage < MRC_STAGE_TRIANGLES) {
        return;
    }
    picture all = {canvas, scene, mrc_space_projection(box, scene, camera, stage), .stage = stage};
    const mrc_theme *theme = canvas->theme;
    const mrc_triangles *triangles = &scene->steps.triangles;
    const mrc_vec3 i = scene->point.i;
    all.to_i[0] = (mrc_arrow){origin, i, "@p@_{Ia}", seen_from(&all, origin, theme->invisible)};
    all.to_i[1] = (mrc_arrow){i, triangles->missing, "@p@_{Ib}",
                              seen_from(&all, triangles->missing, theme->invisible)};
    all.to_i[2] =
        (mrc_arrow){triangles->p, i, "@PI@", seen_from(&all, triangles->p, theme->parent)};
    mrc_save_and_clip(canvas, box);
    draw_marks(&all);
    mrc_restore(canvas);
}
