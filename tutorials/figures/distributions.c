#include "figures/distributions.h"

#include "figures/save.h"

static mrc_plot *panel_for(const all_spectra *all, size_t variable)
{
    static const char *const titles[variable_count] = {"m_rc_min (GeV)", "m_rc_max (GeV)",
                                                       "m_lsp_max (GeV)", "delta_m_max (GeV)"};
    mrc_plot_options options = panel_of(430, 300, titles[variable], "events per 5 GeV");
    options.is_logarithmic = true;
    set_range(options.y_range, 1, 1e6);
    mrc_plot *plot = mrc_plot_new(options);

    static const uint32_t colours[signal_count] = {orange, blue, green, purple};
    for (size_t i = 0; i < signal_count; i++) {
        mrc_plot_histogram(plot, all->signals[i].of[variable], 1, MRC_PLOT_LINE,
                           signal_sample(i).name);
        mrc_plot_restyle(plot, MRC_PLOT_SOLID, colours[i], 2);
    }
    // The rarest background lies at the bottom of the stack.
    static const char *const names[background_count] = {"μμνν", "μτνν, ττνν", "ττ", "Zh"};
    static const uint32_t greys[background_count] = {0xe5e7e9, 0xc9cdd1, 0xaeb3b9, 0x9298a1};
    for (size_t i = background_count; i-- > 0;) {
        mrc_plot_histogram(plot, all->backgrounds[i].of[variable], 1, MRC_PLOT_STACKED, names[i]);
        mrc_plot_restyle(plot, MRC_PLOT_SOLID, greys[i], 0);
    }
    return plot;
}

void save_distributions(const all_spectra *all)
{
    mrc_plot *panels[variable_count];
    for (size_t i = 0; i < variable_count; i++) {
        panels[i] = panel_for(all, i);
    }
    save_figure("distributions", panels, variable_count, 2);
}
