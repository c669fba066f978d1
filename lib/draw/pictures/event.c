/* The viewer's panels, for one event and for a pile of them. */
#include "draw/base/figure.h"
#include "draw/event/disc.h"
#include "draw/event/region.h"
#include "draw/event/space.h"

#include <mrc/plot.h>

static mrc_box panel(mrc_canvas *canvas, mrc_box box, const char *title)
{
    mrc_canvas_begin(canvas, box);
    mrc_text(canvas, mrc_bold(mrc_small, canvas->theme->ink),
             mrc_box_at(mrc_box_cut_top(&box, 26), 0.5, 0.5), mrc_centre, title);
    box = mrc_box_inset(box, 8, 4);
    mrc_canvas_begin(canvas, box);
    return box;
}

static void draw_event(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const mrc_scene *scene = subject;
    if (mrc_draw_if_no_disc(canvas, page, scene)) {
        return;
    }
    const mrc_masses *masses = &scene->steps.masses;
    const int decimals = mrc_scene_decimals(scene);
    mrc_text(canvas, mrc_style_of(mrc_normal, canvas->theme->ink),
             mrc_box_at(mrc_box_cut_top(&page, 40), 0.5, 0.55), mrc_centre,
             mrc_phrase_of(MRC_M_RC_MIN " = %s GeV      " MRC_M_RC_MAX
                                        " = %s GeV      " MRC_M_LSP_MAX " = %s GeV",
                           mrc_fixed(masses->m_rc_min, decimals).text,
                           mrc_fixed(masses->m_rc_max, decimals).text,
                           mrc_fixed(masses->m_lsp_max, decimals).text)
                 .text);
    if (scene->steps.disc.m_invisible > 0) {
        mrc_text(canvas, mrc_style_of(mrc_normal, canvas->theme->faint_ink), (mrc_xy){16, 22},
                 mrc_left,
                 mrc_phrase_of("prior: " MRC_M_I " ≥ %s GeV",
                               mrc_fixed(scene->steps.disc.m_invisible, decimals).text)
                     .text);
    }
    mrc_box box = panel(canvas, mrc_box_cut_left(&page, 0.38 * page.width), "Momentum space");
    mrc_draw_space(canvas, box, scene, mrc_camera_oblique(), MRC_STAGE_WHOLE);
    mrc_draw_space_marks(canvas, box, scene, mrc_camera_oblique(), MRC_STAGE_WHOLE);
    box = panel(canvas, mrc_box_cut_left(&page, 0.56 * page.width), "The disc");
    mrc_draw_disc(canvas, box, scene);
    mrc_draw_region(canvas, panel(canvas, page, "The masses that it allows"), scene, NULL);
}

bool mrc_plot_event(mrc_event event, double m_invisible, const char *path, mrc_error *error)
{
    const mrc_scene scene = mrc_scene_of(event, m_invisible);
    const mrc_figure figure = {1200, 460, 1.5, &mrc_theme_light, draw_event, .subject = &scene};
    return mrc_figure_write(&figure, path, NULL, error);
}

static void draw_pile_up(mrc_canvas *canvas, mrc_box page, const void *pile)
{
    const mrc_scene no_event = mrc_scene_of((mrc_event){.missing.e = NAN}, 0);
    mrc_draw_region(canvas, mrc_box_inset(page, 10, 8), &no_event, pile);
}

bool mrc_plot_pile_up(const mrc_pile_up *pile, const char *path, mrc_error *error)
{
    const mrc_figure figure = {480, 440, 2, &mrc_theme_light, draw_pile_up, .subject = pile};
    return pile != NULL ? mrc_figure_write(&figure, path, NULL, error)
                        : mrc_error_set(error, "picture", 0, "[setting] no pile-up was given");
}
