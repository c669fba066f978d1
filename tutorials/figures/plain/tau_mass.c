#include "figures/tau_mass.h"

#include "figures/plain/save.h"

void save_tau_mass(const measurement results[machine_count])
{
    static const char *const files[machine_count] = {"tau-mass", "tau-mass-2", "tau-mass-3"};
    static const char *const edges[edge_count] = {"m_rc_min", "m_ring_max"};
    for (size_t i = 0; i < machine_count; i++) {
        mrc_plot_options options = mrc_plot_options_default();
        options.title = results[i].machine;
        options.x_title = "mass (GeV)";
        options.y_title = "events per 2 MeV";
        options.is_logarithmic = true;
        mrc_plot *plot = mrc_plot_new(options);
        for (size_t edge = 0; edge < edge_count; edge++) {
            mrc_plot_histogram(plot, results[i].edges[data_sample][edge], 1, MRC_PLOT_LINE,
                               edges[edge]);
        }
        save_plot(plot, files[i]);
    }
}
