#include "figures/table.h"

#include "common/paper.h"
#include "draw/plots/axes.h"
#include "draw/plots/legend.h"
#include "figures/course/save.h"

/* Ours are lines, and the paper's are dots. */
static void draw_yields(mrc_canvas *canvas, const mrc_axes *axes, const column *ours,
                        const double *paper, mrc_colour colour)
{
    for (size_t i = 0; i < region_count; i++) {
        const double yield = ours->regions[i].weight;
        if (yield >= 1) {
            mrc_draw_line(canvas, mrc_axes_to_page(axes, (double)i + 0.12, yield),
                          mrc_axes_to_page(axes, (double)i + 0.88, yield),
                          (mrc_pen){colour, 2, MRC_SOLID});
        }
        if (paper[i] >= 1) {
            mrc_draw_dot(canvas, mrc_axes_to_page(axes, (double)i + 0.5, paper[i]), 3.2, colour);
        }
    }
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const table *all = subject;
    const mrc_theme *theme = canvas->theme;
    const mrc_colour colours[] = {theme->visible, theme->plane, theme->invisible, theme->parent,
                                  theme->ink};
    mrc_key keys[signal_count + 1];
    for (size_t i = 0; i <= signal_count; i++) {
        keys[i] = (mrc_key){i < signal_count ? signal_sample(i).name : "background",
                            {colours[i], 2, MRC_SOLID}};
    }
    page = mrc_box_inset(page, 10, 6);
    mrc_box heading = mrc_box_cut_top(&page, 30);
    mrc_text(canvas, mrc_style_of(mrc_small, theme->ink),
             mrc_box_at(mrc_box_cut_right(&heading, 230), 0.95, 0.5), mrc_right,
             "lines: ours     dots: the paper's");
    mrc_draw_legend_row(canvas, mrc_box_at(heading, 0.5, 0.5), keys, signal_count + 1);
    mrc_box_cut_bottom(&page, 26);
    const mrc_axes axes =
        mrc_axes_in(page, (mrc_axis){0, region_count, .step = 1, .unlabelled = true},
                    (mrc_axis){0, 5.4, "events in 5 ab^{−1}", .step = 1, .is_logarithmic = true});
    mrc_draw_axes(canvas, &axes);
    for (size_t i = 0; i < region_count; i++) {
        const mrc_xy foot = mrc_axes_to_page(&axes, (double)i + 0.5, 1);
        mrc_text(canvas, mrc_style_of(mrc_small, theme->ink), (mrc_xy){foot.x, foot.y + 15},
                 mrc_centre, mrc_regions_name(paper_regions(), i));
    }
    draw_yields(canvas, &axes, &all->total, paper_background, theme->ink);
    for (size_t i = 0; i < signal_count; i++) {
        draw_yields(canvas, &axes, &all->signals[i], paper_signal[i], colours[i]);
    }
}

void save_table(const table *all)
{
    save_figure("table", 860, 420, draw, all);
}
