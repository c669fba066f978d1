#include "figures/distributions.h"

#include "draw/plots/bars.h"
#include "draw/plots/legend.h"
#include "figures/course/save.h"

static mrc_pen background_pen(size_t index)
{
    const mrc_colour shade =
        mrc_mix(mrc_theme_light.paper, mrc_theme_light.faint_ink, 0.16 + 0.17 * (double)index);
    return (mrc_pen){shade, 1, MRC_SOLID};
}

static mrc_pen signal_pen(size_t index)
{
    const mrc_theme *theme = &mrc_theme_light;
    const mrc_colour colours[signal_count] = {theme->visible, theme->plane, theme->invisible,
                                              theme->parent};
    return (mrc_pen){colours[index], 2, MRC_SOLID};
}

static void draw_variable(mrc_canvas *canvas, mrc_box box, const all_spectra *all, size_t variable)
{
    static const char *const titles[] = {MRC_M_RC_MIN " (GeV)", MRC_M_RC_MAX " (GeV)",
                                         MRC_M_LSP_MAX " (GeV)", MRC_DELTA_M_MAX " (GeV)"};
    const mrc_histogram *binning = all->signals[0].of[variable];
    const mrc_axes axes =
        mrc_axes_in(box, (mrc_axis){binning->low, binning->high, titles[variable], .step = 20},
                    (mrc_axis){0, 6, "events per 5 GeV", .step = 1, .is_logarithmic = true});
    mrc_draw_axes(canvas, &axes);

    // The rarest background lies at the bottom of the stack, so it is drawn last.
    for (size_t top = 0; top < background_count; top++) {
        mrc_histogram stack = *all->backgrounds[top].of[variable];
        for (size_t i = top + 1; i < background_count; i++) {
            for (size_t bin = 0; bin < stack.bin_count; bin++) {
                stack.weight[bin] += all->backgrounds[i].of[variable]->weight[bin];
            }
        }
        mrc_draw_histogram(canvas, &axes, &stack, background_pen(top), 1);
    }
    for (size_t i = 0; i < signal_count; i++) {
        mrc_draw_histogram(canvas, &axes, all->signals[i].of[variable], signal_pen(i), 0);
    }
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    static const char *const backgrounds[background_count] = {"*μμνν*", "*μτνν*, *ττνν*", "*ττ*",
                                                              "*Zh*"};
    mrc_key keys[signal_count + background_count];
    for (size_t i = 0; i < signal_count; i++) {
        keys[i] = (mrc_key){signal_sample(i).name, signal_pen(i)};
    }
    for (size_t i = 0; i < background_count; i++) {
        keys[signal_count + i] = (mrc_key){backgrounds[i], background_pen(i)};
        keys[signal_count + i].pen.width = 11;
    }
    mrc_draw_legend_row(canvas, mrc_box_at(mrc_box_cut_top(&page, 36), 0.5, 0.6), keys,
                        signal_count + background_count);
    for (size_t i = 0; i < variable_count; i++) {
        draw_variable(canvas, mrc_box_inset(mrc_box_cell(page, 2, 2, i), 10, 8), subject, i);
    }
}

void save_distributions(const all_spectra *all)
{
    save_figure("distributions", 860, 600, draw, all);
}
