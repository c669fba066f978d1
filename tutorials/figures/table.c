#include "figures/table.h"

#include "common/paper.h"
#include "figures/save.h"

/* Ours are lines, and the paper's are dots. */
static void add_yields(mrc_plot *plot, const column *ours, const double *paper, const char *name,
                       uint32_t colour)
{
    double x[3 * region_count], y[3 * region_count], middles[region_count];
    for (size_t i = 0; i < region_count; i++) {
        middles[i] = (double)i + 0.5;
        x[3 * i] = middles[i] - 0.38;
        x[3 * i + 1] = middles[i] + 0.38;
        y[3 * i] = y[3 * i + 1] = ours->regions[i].weight;
        x[3 * i + 2] = y[3 * i + 2] = NAN; // This lifts the pen.
    }
    mrc_plot_curve(plot, x, y, COUNT_OF(x), name);
    mrc_plot_restyle(plot, MRC_PLOT_SOLID, colour, 2);
    mrc_plot_curve(plot, middles, paper, region_count, NULL);
    mrc_plot_restyle(plot, MRC_PLOT_DOTS, colour, 3.2);
}

void save_table(const table *all)
{
    mrc_plot_options options = panel_of(860, 420, NULL, "events in 5 ab⁻¹");
    options.is_logarithmic = true;
    set_range(options.y_range, 1, 2.5e5);
    mrc_plot *plot = mrc_plot_new(options);
    const char *names[region_count];
    for (size_t i = 0; i < region_count; i++) {
        names[i] = mrc_regions_name(paper_regions(), i);
    }
    mrc_plot_name_bins(plot, names, region_count);

    static const uint32_t colours[signal_count] = {orange, blue, green, purple};
    for (size_t i = 0; i < signal_count; i++) {
        add_yields(plot, &all->signals[i], paper_signal[i], signal_sample(i).name, colours[i]);
    }
    add_yields(plot, &all->total, paper_background, "background", black);
    add_key(plot, "ours", MRC_PLOT_SOLID, grey, 2);
    add_key(plot, "the paper's", MRC_PLOT_DOTS, grey, 3.2);
    save_figure("table", &plot, 1, 1);
}
