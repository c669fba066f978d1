#include "figures/tau_mass.h"

#include "draw/plots/fit.h"
#include "figures/course/save.h"

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const measurement *results = subject;
    for (size_t i = 0; i < machine_count; i++) {
        mrc_box column = mrc_box_inset(mrc_box_cell(page, machine_count, 1, i), 8, 0);
        mrc_text(canvas, mrc_bold(mrc_small + 1, canvas->theme->ink),
                 mrc_box_at(mrc_box_cut_top(&column, 30), 0.6, 0.6), mrc_centre,
                 results[i].machine);
        for (size_t edge = 0; edge < edge_count; edge++) {
            const mrc_fit_input input = {
                nodes, {{.model = results[i].models[edge], .counts = results[i].counts[edge]}}, 1};
            mrc_axis x = {window_low, window_high, .step = 0.03};
            x.title = edge == lower_edge ? MRC_M_RC_MIN " (GeV)" : MRC_M_RING " (GeV)";
            mrc_draw_fitted(canvas, mrc_box_inset(mrc_box_cell(column, 1, edge_count, edge), 0, 6),
                            &input, results[i].fits[edge].mass, x, bin_count);
        }
    }
}

void save_tau_mass(const measurement results[machine_count])
{
    save_figure("tau-mass", 960, 520, draw, results);
}
