#include "figures/w_mass.h"

#include "draw/plots/bars.h"
#include "draw/plots/curve.h"
#include "draw/plots/fit.h"
#include "draw/plots/legend.h"
#include "figures/course/save.h"
#include "support/array.h"

typedef struct subject {
    const mrc_w_templates *model;
    const w_counts *data;
} subject;

static mrc_pen pen_for(size_t mass)
{
    const mrc_theme *theme = &mrc_theme_light;
    const mrc_colour colours[] = {theme->plane, theme->invisible, theme->ink, theme->truth,
                                  theme->visible};
    return (mrc_pen){colours[mass], 1.3, MRC_SOLID};
}

static mrc_histogram window_of(const mrc_template *model, double m_w)
{
    double counts[MRC_TEMPLATE_BINS];
    expect_counts(model, m_w, luminosity, counts);
    mrc_histogram window = mrc_histogram_make(window_low, window_high, window_bins);
    for (size_t bin = 0; bin < window_bins; bin++) {
        window.weight[bin] = counts[bin + 1];
    }
    return window;
}

static void draw_edge(mrc_canvas *canvas, mrc_box box, const mrc_template *model, const char *title)
{
    const mrc_histogram nominal = window_of(model, true_m_w);
    mrc_axes ratios = mrc_axes_in(mrc_box_cut_bottom(&box, 170),
                                  (mrc_axis){nominal.low, nominal.high, .title = title},
                                  (mrc_axis){0.9, 1.1, "ratio to 80,390", .step = 0.05});
    mrc_box_cut_bottom(&box, 12);
    const mrc_axes events =
        mrc_axes_in(box, (mrc_axis){nominal.low, nominal.high, .unlabelled = true},
                    mrc_axis_for_weights(&nominal, 1, "events per 0.2 GeV"));
    ratios.area.x = events.area.x;
    ratios.area.width = events.area.width;
    mrc_draw_axes(canvas, &events);
    mrc_draw_axes(canvas, &ratios);
    for (size_t i = 0; i < MRC_COUNT(shown_masses); i++) {
        const mrc_histogram shown = window_of(model, shown_masses[i]);
        double centres[window_bins];
        double ratio[window_bins];
        for (size_t bin = 0; bin < window_bins; bin++) {
            centres[bin] =
                (mrc_histogram_edge(&shown, bin) + mrc_histogram_edge(&shown, bin + 1)) / 2;
            ratio[bin] = shown.weight[bin] / nominal.weight[bin];
        }
        mrc_draw_histogram(canvas, &events, &shown, pen_for(i), 0);
        mrc_draw_curve(canvas, &ratios, centres, ratio, window_bins, pen_for(i));
    }
}

static void draw_templates(mrc_canvas *canvas, mrc_box page, const void *context)
{
    const mrc_w_templates *model = ((const subject *)context)->model;
    mrc_phrase names[MRC_COUNT(shown_masses)];
    mrc_key keys[MRC_COUNT(shown_masses)];
    for (size_t i = 0; i < MRC_COUNT(keys); i++) {
        names[i] = mrc_phrase_of("%s80,%.0f MeV", i == 0 ? "*m*_{W} = " : "",
                                 1000 * (shown_masses[i] - 80));
        keys[i] = (mrc_key){names[i].text, pen_for(i)};
    }
    mrc_draw_legend_row(canvas, mrc_box_at(mrc_box_cut_top(&page, 36), 0.5, 0.6), keys,
                        MRC_COUNT(keys));
    draw_edge(canvas, mrc_box_inset(mrc_box_cell(page, 2, 1, 0), 10, 8),
              mrc_w_template(model, MRC_W_MIN), MRC_M_RC_MIN " (GeV)");
    draw_edge(canvas, mrc_box_inset(mrc_box_cell(page, 2, 1, 1), 10, 8),
              mrc_w_template(model, MRC_W_MAX), MRC_M_RC_MAX " (GeV)");
}

static void draw_scans(mrc_canvas *canvas, mrc_box page, const void *context)
{
    const subject *shown = context;
    const mrc_key keys[] = {{MRC_M_RC_MIN, pen_for(0)},
                            {MRC_M_RC_MAX, pen_for(4)},
                            {"ring bound", pen_for(1)},
                            {"joint", pen_for(2)}};
    mrc_draw_legend_row(canvas, mrc_box_at(mrc_box_cut_top(&page, 36), 0.5, 0.6), keys,
                        MRC_COUNT(keys));
    const mrc_axes axes = mrc_axes_in(mrc_box_inset(page, 10, 8),
                                      (mrc_axis){-60, 60, .title = "*m*_{W} − 80,390 (MeV)"},
                                      (mrc_axis){0, 9, "−2 Δ ln *L*", .step = 1});
    mrc_draw_axes(canvas, &axes);
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        const mrc_fit_input input = {
            nodes,
            {{.model = mrc_w_template(shown->model, method), .counts = shown->data->of[method]}},
            1};
        mrc_draw_scan(canvas, &axes, &input, lesson_fit(nodes, input.parts, 1).mass, true_m_w,
                      (mrc_pen){keys[method].pen.colour, 2, MRC_SOLID});
    }
}

void save_w_figures(const mrc_w_templates *model, const w_counts *pseudo_data)
{
    const subject shown = {model, pseudo_data};
    save_figure("w-templates", 860, 460, draw_templates, &shown);
    save_figure("w-scans", 560, 380, draw_scans, &shown);
}
