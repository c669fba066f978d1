#include "figures/mystery.h"

#include "draw/event/region.h"
#include "figures/course/save.h"

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const piled_sample *both = subject;
    for (size_t i = 0; i < 2; i++) {
        const mrc_scene scene = mrc_scene_of(both[i].first, 0);
        const mrc_box box = mrc_box_inset(mrc_box_cell(page, 2, 1, i), 10, 8);
        mrc_draw_region(canvas, box, &scene, both[i].pile);
        const mrc_axes axes = mrc_region_axes_in(box, &scene, both[i].pile);
        mrc_draw_star(canvas,
                      mrc_axes_to_page(&axes, both[i].truth.m_invisible, both[i].truth.m_parent),
                      4.5, canvas->theme->truth);
    }
}

void save_mystery(const piled_sample both[2])
{
    save_figure("mystery", 860, 400, draw, both);
}
