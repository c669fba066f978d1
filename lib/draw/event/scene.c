#include "draw/event/scene.h"

#include "draw/base/label.h"

#include <ctype.h>
#include <stdio.h>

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

mrc_phrase mrc_scene_numbers_against_disc(const mrc_scene *scene)
{
    const mrc_frame *frame = &scene->steps.frame;
    const mrc_triangles *triangles = &scene->steps.triangles;
    const int decimals = mrc_decimals_for(triangles->half_energy, 4);
    const mrc_phrase p_miss = mrc_fixed(mrc_vec3_length(triangles->missing), decimals);
    const bool is_a = frame->visible_a.e > frame->visible_b.e;
    switch (scene->steps.disc.status) {
    case MRC_NEGATIVE_INVISIBLE_ENERGY:
        return mrc_phrase_of("Where the pair is at rest, *V*_{%c} has %s~GeV, but each of two "
                             "equal parents only %s.",
                             is_a ? 'a' : 'b',
                             mrc_fixed(fmax(frame->visible_a.e, frame->visible_b.e), decimals).text,
                             mrc_fixed(triangles->half_energy, decimals).text);
    case MRC_SPACELIKE_MISSING:
        return mrc_phrase_of("No particles carry %s~GeV of momentum with %s~GeV of energy, "
                             "whatever their masses.",
                             p_miss.text, mrc_fixed(frame->missing.e, decimals).text);
    case MRC_SPHERES_DO_NOT_MEET:
        return mrc_phrase_of("One lies inside the other: their radii are %s and %s~GeV, and their "
                             "centres only %s apart. So the two sides' masses are not equal.",
                             mrc_fixed(triangles->energy_a, decimals).text,
                             mrc_fixed(triangles->energy_b, decimals).text, p_miss.text);
    case MRC_PRIOR_TOO_HEAVY:
        return mrc_phrase_of("It allows at most %s~GeV.",
                             mrc_fixed(scene->steps.disc.m_lsp_max, decimals).text);
    default:
        return (mrc_phrase){""};
    }
}

bool mrc_draw_if_no_disc(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    if (scene->steps.disc.status == MRC_OK) {
        return false;
    }
    const mrc_phrase why = mrc_scene_why_no_disc(scene);
    const mrc_phrase numbers = mrc_scene_numbers_against_disc(scene);
    char both[2 * sizeof why];
    snprintf(both, sizeof both, "%s %s", why.text, numbers.text);
    const bool has_room = mrc_paragraph_height(canvas, (mrc_font){.size = mrc_normal},
                                               fmin(box.width - 20, 380), both) < box.height - 30;
    const char *sentence = has_room && *numbers.text != '\0' ? both : why.text;
    mrc_draw_notice(canvas, box, scene->why_not_selected != NULL ? "Not selected" : "No disc",
                    scene->staging.hides_answers ? "Why not?" : sentence);
    return true;
}

void mrc_draw_vertex(mrc_canvas *canvas, mrc_xy at, double radius)
{
    mrc_path_circle(canvas, at, radius + 2.6);
    mrc_fill(canvas, canvas->theme->ink);
    mrc_draw_dot(canvas, at, radius, canvas->theme->invisible);
}
