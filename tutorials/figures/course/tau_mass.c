#include "figures/tau_mass.h"

#include "draw/plots/bars.h"
#include "draw/plots/curve.h"
#include "draw/plots/legend.h"
#include "figures/course/save.h"

static mrc_pen pen_for(const mrc_theme *theme, size_t sample)
{
    const mrc_colour colours[template_count] = {theme->plane, theme->invisible, theme->visible};
    return (mrc_pen){colours[sample], 1.2, MRC_SOLID};
}

static void draw_edge(mrc_canvas *canvas, mrc_box box, const measurement *result, size_t edge)
{
    mrc_histogram samples[sample_count];
    for (size_t i = 0; i < sample_count; i++) {
        samples[i] = *result->edges[i][edge];
    }
    mrc_axis x = {window_low, window_high, .step = 0.03};
    x.title = edge == lower_edge ? MRC_M_RC_MIN " (GeV)" : MRC_M_RING " (GeV)";
    const mrc_axes axes =
        mrc_axes_in(box, x, mrc_axis_for_weights(samples, sample_count, "events"));
    mrc_draw_axes(canvas, &axes);
    for (size_t i = 0; i < template_count; i++) {
        mrc_draw_histogram(canvas, &axes, &samples[i], pen_for(canvas->theme, i), 0);
    }
    const mrc_histogram *data = &samples[data_sample];
    for (size_t bin = 0; bin < bin_count; bin++) {
        const double middle =
            (mrc_histogram_edge(data, bin) + mrc_histogram_edge(data, bin + 1)) / 2;
        mrc_draw_measurement(canvas, &axes, middle, data->weight[bin], sqrt(data->weight[bin]),
                             canvas->theme->ink);
    }
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const measurement *results = subject;
    mrc_phrase names[template_count];
    mrc_key keys[template_count];
    for (size_t i = 0; i < template_count; i++) {
        names[i] = mrc_phrase_of("template at %.3f GeV", template_masses[i]);
        keys[i] = (mrc_key){names[i].text, pen_for(canvas->theme, i)};
    }
    mrc_draw_legend_row(canvas, mrc_box_at(mrc_box_cut_top(&page, 30), 0.5, 0.6), keys,
                        template_count);
    for (size_t i = 0; i < machine_count; i++) {
        mrc_box column = mrc_box_inset(mrc_box_cell(page, machine_count, 1, i), 8, 0);
        mrc_text(canvas, mrc_bold(mrc_small + 1, canvas->theme->ink),
                 mrc_box_at(mrc_box_cut_top(&column, 30), 0.6, 0.6), mrc_centre,
                 results[i].machine);
        for (size_t edge = 0; edge < edge_count; edge++) {
            draw_edge(canvas, mrc_box_inset(mrc_box_cell(column, 1, edge_count, edge), 0, 6),
                      &results[i], edge);
        }
    }
}

void save_tau_mass(const measurement results[machine_count])
{
    save_figure("tau-mass", 960, 550, draw, results);
}
