#include "draw/event/collision.h"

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

void mrc_draw_collision(mrc_canvas *canvas, const mrc_projection *projection,
                        const mrc_scene *scene, bool is_boosted)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_frame *frame = &scene->steps.frame;
    const mrc_vec4 lab[] = {scene->event.visible_a, scene->event.visible_b, scene->event.missing,
                            scene->recoil};
    const mrc_vec4 boosted[] = {frame->visible_a, frame->visible_b, frame->missing, {.e = 0}};
    mrc_arrow arrows[] = {{.name = MRC_P_VA, .colour = theme->visible},
                          {.name = MRC_P_VB, .colour = theme->visible},
                          {.name = MRC_P_MISS, .colour = theme->ink},
                          {.name = "@p@_{R}", .colour = theme->faint_ink}};

    const mrc_xy on_beam = is_boosted ? (mrc_xy){NAN, NAN} : draw_beam_axis(canvas, projection);
    for (size_t i = 0; i < MRC_COUNT(arrows); i++) {
        if (is_boosted) {
            mrc_draw_vector(canvas, projection,
                            (mrc_arrow){origin, mrc_vec4_momentum(lab[i]), NULL,
                                        mrc_fade(arrows[i].colour, 0.25)});
        }
        arrows[i].to = mrc_vec4_momentum(is_boosted ? boosted[i] : lab[i]);
        mrc_draw_plumb_line(canvas, projection, arrows[i].to, arrows[i].colour);
        mrc_draw_vector(canvas, projection, arrows[i]);
    }
    mrc_draw_dot(canvas, mrc_project(projection, origin), 3, theme->ink);
    for (size_t i = 0; i < MRC_COUNT(arrows); i++) {
        mrc_label_vector(canvas, projection, arrows[i], 1, origin);
    }
    mrc_draw_label(canvas, (mrc_label){"beam axis", mrc_style_of(mrc_small, theme->faint_ink),
                                       on_beam, 0, .optional = true});
}
