#include "figures/tau_mass.h"

#include "figures/save.h"

static mrc_plot *panel_for(const measurement *result, size_t edge)
{
    mrc_plot_options options = edge == lower_edge
                                   ? panel_of(400, 310, "m_rc_min (GeV)", "events")
                                   : panel_of(400, 284, "m_ring_max (GeV)", "events");
    options.title = edge == lower_edge ? result->machine : NULL;
    mrc_plot *plot = mrc_plot_new(options);
    static const uint32_t colours[template_count] = {blue, green, orange};
    for (size_t i = 0; i < template_count; i++) {
        char label[32];
        snprintf(label, sizeof label, "template at %.3f GeV", template_masses[i]);
        mrc_plot_histogram(plot, result->edges[i][edge], 1, MRC_PLOT_LINE, label);
        mrc_plot_restyle(plot, MRC_PLOT_SOLID, colours[i], 1.2);
    }
    mrc_plot_histogram(plot, result->edges[data_sample][edge], 1, MRC_PLOT_POINTS, "data");
    return plot;
}

void save_tau_mass(const measurement results[machine_count])
{
    enum { panel_count = edge_count * machine_count };
    mrc_plot *panels[panel_count];
    for (size_t i = 0; i < panel_count; i++) {
        panels[i] = panel_for(&results[i % machine_count], i / machine_count);
    }
    save_figure("tau-mass", panels, panel_count, machine_count);
}
