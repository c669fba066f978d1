#include "figures/distributions.h"

#include "figures/plain/save.h"

void save_distributions(const all_spectra *all)
{
    static const struct {
        const char *file, *title;
    } pictures[variable_count] = {{"distributions", "m_rc_min (GeV)"},
                                  {"distributions-m_rc_max", "m_rc_max (GeV)"},
                                  {"distributions-m_lsp_max", "m_lsp_max (GeV)"},
                                  {"distributions-delta_m_max", "delta_m_max (GeV)"}};
    for (size_t variable = 0; variable < variable_count; variable++) {
        mrc_plot_options options = mrc_plot_options_default();
        options.x_title = pictures[variable].title;
        options.y_title = "events per 5 GeV";
        options.is_logarithmic = true;
        options.y_range[0] = 1;
        mrc_plot *plot = mrc_plot_new(options);
        // The rarest background lies at the bottom of the stack.
        for (size_t i = background_count; i-- > 0;) {
            mrc_plot_histogram(plot, all->backgrounds[i].of[variable], 1, MRC_PLOT_STACKED,
                               background_sample(i).name);
        }
        for (size_t i = 0; i < signal_count; i++) {
            mrc_plot_histogram(plot, all->signals[i].of[variable], 1, MRC_PLOT_LINE,
                               signal_sample(i).name);
        }
        save_plot(plot, pictures[variable].file);
    }
}
