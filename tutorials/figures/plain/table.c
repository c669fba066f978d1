#include "figures/table.h"

#include "figures/plain/save.h"

static void add_column(mrc_plot *plot, const column *yields, mrc_plot_style style, const char *name)
{
    mrc_histogram *bars =
        lesson_allocated(mrc_histogram_new(0.5, region_count + 0.5, region_count));
    for (size_t i = 0; i < region_count; i++) {
        mrc_histogram_fill(bars, (double)i + 1, yields->regions[i].weight);
    }
    mrc_plot_histogram(plot, bars, 1, style, name);
    mrc_histogram_free(bars);
}

void save_table(const table *all)
{
    mrc_plot_options options = mrc_plot_options_default();
    options.x_title = "signal region, from SRL-01 to SRH-05";
    options.y_title = "events in 5/ab";
    options.is_logarithmic = true;
    options.y_range[0] = 1;
    mrc_plot *plot = mrc_plot_new(options);
    add_column(plot, &all->total, MRC_PLOT_STACKED, "background");
    for (size_t i = 0; i < signal_count; i++) {
        add_column(plot, &all->signals[i], MRC_PLOT_LINE, signal_sample(i).name);
    }
    save_plot(plot, "table");
}
