#include "draw/event/space.h"

#include "draw/base/label.h"
#include "draw/event/momenta.h"
#include "draw/event/solids.h"

static const mrc_vec3 origin = {0, 0, 0};

static double explanation_room(mrc_box box)
{
    return box.width < 330 ? 64 : 44;
}

static bool needs_explanation(const mrc_scene *scene, double stage)
{
    return scene->steps.disc.status != MRC_OK && stage >= MRC_STAGE_SPHERES &&
           !scene->staging.hides_answers;
}

mrc_projection mrc_space_projection(mrc_box box, const mrc_scene *scene, mrc_camera camera,
                                    double stage)
{
    mrc_box_cut_bottom(&box, scene->widest.disc.status != MRC_OK ? explanation_room(box) : 0);
    return mrc_projection_in(box, scene, camera, stage);
}

bool mrc_space_shows_i(const mrc_scene *scene, double stage)
{
    return scene->point.status == MRC_OK && stage >= MRC_STAGE_TRIANGLES;
}

void mrc_visible_triangle(const mrc_scene *scene, const mrc_theme *theme, mrc_arrow *sides)
{
    const mrc_triangles *triangles = &scene->steps.triangles;
    sides[0] = (mrc_arrow){triangles->p, origin, MRC_P_VA, theme->visible};
    sides[1] = (mrc_arrow){triangles->missing, triangles->p, MRC_P_VB, theme->visible};
    sides[2] = (mrc_arrow){origin, triangles->missing, MRC_P_MISS, theme->ink};
}

static void draw_plane(mrc_canvas *canvas, const mrc_projection *projection, const mrc_scene *scene,
                       double share)
{
    const mrc_disc *disc = &scene->widest.disc;
    mrc_vec3 corners[4];
    for (size_t i = 0; i < 4; i++) {
        corners[i] = mrc_vec3_between(disc->o, mrc_plane_corner(scene, i), share);
    }
    const mrc_theme *theme = canvas->theme;
    mrc_path_polygon(canvas, projection, corners, 4);
    mrc_fill(canvas, mrc_fade(mrc_mix(theme->paper, theme->plane, 0.24), 0.45));
    mrc_path_polygon(canvas, projection, corners, 4);
    mrc_stroke(canvas, (mrc_pen){mrc_fade(theme->plane, 0.55), 1, MRC_SOLID});
    mrc_path_ring(canvas, projection, disc->o, disc->oa);
    mrc_stroke(canvas, (mrc_pen){mrc_fade(theme->plane, share), 1.2,
                                 scene->steps.disc.m_invisible > 0 ? MRC_DOTTED : MRC_SOLID});
}

static void draw_disc(mrc_canvas *canvas, const mrc_projection *projection, const mrc_disc *disc,
                      double share)
{
    const mrc_colour blue = mrc_fade(canvas->theme->plane, share);
    mrc_path_ring(canvas, projection, disc->o, disc->oa);
    mrc_fill(canvas, mrc_fade(blue, 0.24));
    mrc_path_ring(canvas, projection, disc->o, disc->oa);
    mrc_stroke(canvas, (mrc_pen){blue, 2.2, MRC_SOLID});
    const mrc_xy a = mrc_project(projection, disc->a);
    const mrc_xy end = mrc_project(projection, disc->oc > disc->oa ? disc->c : disc->b);
    mrc_draw_line(canvas, a, end, (mrc_pen){blue, 1.4, MRC_SOLID});
    mrc_claim_stroke(canvas, a, end);
    mrc_draw_line(canvas, mrc_project(projection, disc->p), mrc_project(projection, disc->c),
                  (mrc_pen){mrc_fade(canvas->theme->faint_ink, share), 1.2, MRC_DASHED});
}

/* The plane has veiled the whole arrow. This restores the part on our side of it. */
static void draw_near_part(mrc_canvas *canvas, const mrc_projection *projection, double offset,
                           mrc_arrow arrow)
{
    const double facing = mrc_vec3_dot(projection->eye, projection->along) >= 0 ? 1 : -1;
    const double from = facing * (mrc_vec3_dot(arrow.from, projection->along) - offset);
    const double to = facing * (mrc_vec3_dot(arrow.to, projection->along) - offset);
    const mrc_xy tail = mrc_project(projection, arrow.from);
    const mrc_xy head = mrc_project(projection, arrow.to);
    const mrc_xy through = mrc_xy_between(tail, head, from / (from - to));
    const mrc_pen pen = {arrow.colour, 2.2, MRC_SOLID};
    if (to >= 0) {
        mrc_draw_arrow(canvas, from >= 0 ? tail : through, head, pen);
    } else if (from > 0) {
        mrc_draw_line(canvas, tail, through, pen);
    }
}

static void draw_construction(mrc_canvas *canvas, const mrc_projection *projection,
                              const mrc_scene *scene, double stage)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_triangles *triangles = &scene->steps.triangles;
    // Close to the disc the spheres have done their work, and would only cross the picture.
    const double strength = stage < MRC_STAGE_WHOLE && scene->widest.disc.status == MRC_OK
                                ? 1 - mrc_stage_share(stage, MRC_STAGE_DISC)
                                : 1;
    const mrc_sphere spheres[] = {triangles->sphere_a, triangles->sphere_b};
    for (size_t i = 0; i < 2 && strength > 0; i++) {
        const double radius = spheres[i].radius * mrc_stage_share(stage, MRC_STAGE_SPHERES);
        mrc_draw_sphere(canvas, projection, (mrc_sphere){spheres[i].centre, radius},
                        mrc_fade(theme->invisible, strength));
    }
    mrc_path_polygon(canvas, projection, (mrc_vec3[]){origin, triangles->missing, triangles->p}, 3);
    mrc_fill(canvas, mrc_fade(theme->visible, 0.16));
    mrc_arrow sides[3];
    mrc_visible_triangle(scene, theme, sides);
    for (size_t i = 0; i < 3; i++) {
        mrc_draw_vector(canvas, projection, sides[i]);
    }
    if (stage <= MRC_STAGE_SPHERES || scene->widest.disc.status != MRC_OK) {
        return;
    }
    draw_plane(canvas, projection, scene, mrc_stage_share(stage, MRC_STAGE_PLANE));
    if (stage > MRC_STAGE_PLANE && scene->steps.disc.status == MRC_OK) {
        draw_disc(canvas, projection, &scene->steps.disc, mrc_stage_share(stage, MRC_STAGE_DISC));
    }
    for (size_t i = 0; i < 3; i++) {
        draw_near_part(canvas, projection, scene->widest.plane.offset, sides[i]);
    }
}

void mrc_draw_space(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene, mrc_camera camera,
                    double stage)
{
    if (scene->steps.frame.status != MRC_OK) {
        mrc_draw_if_no_disc(canvas, box, scene);
        return;
    }
    const mrc_theme *theme = canvas->theme;
    const mrc_projection projection = mrc_space_projection(box, scene, camera, stage);
    mrc_box picture = box;
    if (needs_explanation(scene, stage)) {
        const mrc_box strip = mrc_box_cut_bottom(&picture, explanation_room(box));
        mrc_paragraph(canvas, mrc_bold(mrc_small, theme->ink), mrc_box_inset(strip, 8, 2),
                      mrc_centre, mrc_scene_why_no_disc(scene).text);
    }
    mrc_save_and_clip(canvas, picture);
    const double step = mrc_draw_floor(canvas, &projection);
    if (stage >= MRC_STAGE_TRIANGLES) {
        draw_construction(canvas, &projection, scene, stage);
    }
    const mrc_phrase spacing = mrc_fixed(step, mrc_decimals_for(1.01 * step, 1));
    if (!scene->staging.has_no_small_print) {
        mrc_draw_label(canvas, (mrc_label){mrc_phrase_of("grid: %s GeV", spacing.text).text,
                                           mrc_style_of(mrc_small, theme->faint_ink),
                                           {picture.x + 1, mrc_box_bottom(picture) - 1},
                                           M_PI_4,
                                           .optional = true});
    }
    if (stage < MRC_STAGE_TRIANGLES) {
        mrc_draw_momenta(canvas, &projection, scene, stage);
    }
    mrc_restore(canvas);
}
