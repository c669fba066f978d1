#include "draw/event/momenta.h"

#include "draw/base/label.h"
#include "draw/event/solids.h"
#include "support/array.h"

static const mrc_vec3 origin = {0, 0, 0};

/* Returns a place on it for its name. */
static mrc_xy draw_beam_axis(mrc_canvas *canvas, const mrc_projection *projection)
{
    const double reach = 0.35 * mrc_vec3_length(mrc_vec3_sub(projection->high, projection->low));
    const mrc_xy from = mrc_project(projection, (mrc_vec3){0, 0, -reach});
    const mrc_xy to = mrc_project(projection, (mrc_vec3){0, 0, reach});
    mrc_draw_line(canvas, from, to, (mrc_pen){canvas->theme->faint_ink, 1.2, MRC_DASHED});
    mrc_claim_stroke(canvas, from, to);
    const mrc_xy middle = mrc_project(projection, origin);
    const mrc_xy forwards = mrc_xy_between(middle, to, 0.6);
    return mrc_box_contains(mrc_box_inset(canvas->bounds, 20, 20), forwards)
               ? forwards
               : mrc_xy_between(middle, from, 0.6);
}

/* The frame that has this share of the pair's velocity. */
static mrc_frame frame_on_the_way(mrc_frame frame, double share)
{
    frame.pair_lab =
        mrc_vec4_make(frame.pair_lab.e, mrc_vec3_scale(share, mrc_vec4_momentum(frame.pair_lab)));
    frame.pair_energy = sqrt(mrc_vec4_mass_squared(frame.pair_lab));
    return frame;
}

static void draw_invisibles_arriving(mrc_canvas *canvas, const mrc_projection *projection,
                                     const mrc_scene *scene, double share)
{
    const mrc_vec3 tip = scene->steps.triangles.missing;
    const mrc_colour colour = mrc_fade(canvas->theme->invisible, share * share * share);
    if (scene->point.status == MRC_OK && share > 0) {
        mrc_draw_vector(canvas, projection, (mrc_arrow){origin, scene->point.i, NULL, colour});
        mrc_draw_vector(canvas, projection, (mrc_arrow){scene->point.i, tip, NULL, colour});
    }
}

void mrc_draw_momenta(mrc_canvas *canvas, const mrc_projection *projection, const mrc_scene *scene,
                      double stage)
{
    const mrc_theme *theme = canvas->theme;
    const double boosted = mrc_stage_share(stage, MRC_STAGE_BOOST);
    const double slid = mrc_stage_share(stage, MRC_STAGE_TRIANGLES);
    const mrc_frame frame = frame_on_the_way(scene->steps.frame, boosted);
    const mrc_vec4 lab[] = {scene->event.visible_a, scene->event.visible_b, scene->event.missing,
                            scene->recoil};
    const mrc_vec3 tails[] = {scene->steps.triangles.p, scene->steps.triangles.missing, origin};
    mrc_arrow arrows[] = {{.name = MRC_P_VA, .colour = theme->visible},
                          {.name = MRC_P_VB, .colour = theme->visible},
                          {.name = MRC_P_MISS, .colour = theme->ink},
                          {origin, mrc_vec4_momentum(scene->recoil), "@p@_{R}",
                           mrc_fade(theme->faint_ink, 1 - boosted)}};

    const mrc_xy on_beam = boosted > 0 ? (mrc_xy){NAN, NAN} : draw_beam_axis(canvas, projection);
    for (size_t i = 0; i < MRC_COUNT(arrows); i++) {
        if (boosted > 0) {
            mrc_draw_vector(canvas, projection,
                            (mrc_arrow){origin, mrc_vec4_momentum(lab[i]), NULL,
                                        mrc_fade(mrc_mix(theme->paper,
                                                         i < 2 ? theme->visible : theme->ink, 0.25),
                                                 1 - slid)});
        }
        if (i < MRC_COUNT(tails)) {
            arrows[i].from = mrc_vec3_scale(slid, tails[i]);
            arrows[i].to =
                mrc_vec3_add(arrows[i].from, mrc_vec4_momentum(mrc_frame_from_lab(frame, lab[i])));
        }
        mrc_draw_plumb_line(canvas, projection, arrows[i].to, arrows[i].colour);
        mrc_draw_vector(canvas, projection, arrows[i]);
    }
    draw_invisibles_arriving(canvas, projection, scene, slid);
    mrc_draw_dot(canvas, mrc_project(projection, origin), 3, theme->ink);
    for (size_t i = 0; i < (boosted < 0.5 ? MRC_COUNT(arrows) : MRC_COUNT(tails)); i++) {
        mrc_label_vector(canvas, projection, arrows[i], 1 - slid / 2,
                         mrc_vec3_scale(1.0 / 3, mrc_vec3_add(tails[0], tails[1])));
    }
    mrc_draw_label(canvas, (mrc_label){"beam axis", mrc_style_of(mrc_small, theme->faint_ink),
                                       on_beam, 0, .optional = true});
}
