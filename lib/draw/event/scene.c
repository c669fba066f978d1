#include "draw/event/scene.h"

#include "draw/base/label.h"

#include <ctype.h>

mrc_scene mrc_scene_of(mrc_event event, double m_invisible)
{
    return (mrc_scene){
        .event = event,
        .steps = mrc_construction_from_event(event, m_invisible),
        .widest = mrc_construction_from_event(event, 0),
        .point = {.status = MRC_OUTSIDE_DISC},
        .true_i = {NAN, NAN, NAN},
        .truth = mrc_true_event_unknown(),
    };
}

void mrc_scene_show_truth(mrc_scene *scene, const mrc_true_event *truth)
{
    scene->truth = *truth;
    scene->true_i = mrc_vec4_momentum(mrc_frame_from_lab(scene->steps.frame, truth->invisible_a));
}

mrc_point mrc_scene_point(const mrc_scene *scene, double phi, double r)
{
    const mrc_disc *disc = &scene->steps.disc;
    return mrc_point_on_disc(scene->steps.frame, *disc, phi, mrc_clamp(r, 0, disc->oa));
}

int mrc_scene_decimals(const mrc_scene *scene)
{
    const double m_rc_max = scene->widest.masses.m_rc_max;
    const bool is_light = m_rc_max < 10 && m_rc_max > 1e-4 * scene->widest.triangles.half_energy;
    return is_light ? mrc_decimals_for(m_rc_max, 4) : 2;
}

bool mrc_scene_is_point(const mrc_scene *scene)
{
    const mrc_disc *disc = &scene->widest.disc;
    return !(disc->oa * disc->oa > disc->rounding);
}

double mrc_scene_heaviest(const mrc_scene *scene)
{
    const double m_rc_max = scene->widest.masses.m_rc_max;
    const mrc_disc *disc = &scene->widest.disc;
    return m_rc_max * m_rc_max > 100 * disc->rounding ? m_rc_max : disc->half_energy;
}

mrc_phrase mrc_scene_why_no_disc(const mrc_scene *scene)
{
    mrc_phrase why = scene->why_not_selected != NULL
                         ? mrc_phrase_of("It has %s.", scene->why_not_selected)
                         : mrc_phrase_of("%s.", mrc_status_message(scene->steps.disc.status));
    why.text[0] = (char)toupper((unsigned char)why.text[0]);
    return why;
}

bool mrc_draw_if_no_disc(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    const mrc_status status = scene->steps.disc.status;
    if (status != MRC_OK) {
        mrc_draw_notice(canvas, box, scene->why_not_selected != NULL ? "Not selected" : "No disc",
                        mrc_scene_why_no_disc(scene).text);
    }
    return status != MRC_OK;
}

void mrc_draw_vertex(mrc_canvas *canvas, mrc_xy at, double radius)
{
    mrc_path_circle(canvas, at, radius + 2.6);
    mrc_fill(canvas, canvas->theme->ink);
    mrc_draw_dot(canvas, at, radius, canvas->theme->invisible);
}
