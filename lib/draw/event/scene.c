#include "draw/event/scene.h"

#include "draw/base/label.h"

#include <glib.h>

mrc_scene mrc_scene_of(mrc_event event, double m_invisible)
{
    return (mrc_scene){
        .event = event,
        .steps = mrc_construction_from_event(event, m_invisible),
        .widest = mrc_construction_from_event(event, 0),
        .point = {.status = MRC_OUTSIDE_DISC},
        .true_i = {NAN, NAN, NAN},
    };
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

bool mrc_draw_if_no_disc(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    const mrc_status status = scene->steps.disc.status;
    if (status != MRC_OK) {
        mrc_phrase why = mrc_phrase_of("%s.", mrc_status_message(status));
        why.text[0] = g_ascii_toupper(why.text[0]);
        mrc_draw_notice(canvas, box, "No disc", why.text);
    }
    return status != MRC_OK;
}

void mrc_draw_vertex(mrc_canvas *canvas, mrc_xy at, double radius)
{
    mrc_path_circle(canvas, at, radius + 2.6);
    mrc_fill(canvas, canvas->theme->ink);
    mrc_draw_dot(canvas, at, radius, canvas->theme->invisible);
}
