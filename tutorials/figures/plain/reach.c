#include "figures/reach.h"

#include "figures/plain/save.h"

static void add_contour(mrc_plot *plot, const scan *of, analysis which, double level,
                        const char *name)
{
    double reach[lsp_steps];
    for (size_t row = 0; row < of->rows; row++) {
        reach[row] = reach_at(of->significance[which][MRC_STATISTIC_ASIMOV][row], level);
    }
    mrc_plot_curve(plot, reach, lsp_masses, of->rows, name);
}

static void save_plane(const scan *of)
{
    mrc_plot_options options = mrc_plot_options_default();
    options.title = "The reach of the 12 regions, without radiation";
    options.x_title = "smuon mass (GeV)";
    options.y_title = "LSP mass (GeV)";
    mrc_plot *plot = mrc_plot_new(options);
    add_contour(plot, of, REGIONS, 5, "5σ");
    add_contour(plot, of, REGIONS, 2, "2σ");
    const double equal[] = {smuon_masses[0], lsp_masses[lsp_steps - 1]};
    mrc_plot_curve(plot, equal, equal, COUNT_OF(equal), "equal masses");
    save_plot(plot, "reach-plane");
}

void save_reach(const scan both[2])
{
    save_plane(&both[0]);
    for (size_t radiation = 0; radiation < 2; radiation++) {
        mrc_plot_options options = mrc_plot_options_default();
        options.title = radiation > 0 ? "The reach with radiation" : "The reach without radiation";
        options.x_title = "smuon mass (GeV)";
        options.y_title = "LSP mass (GeV)";
        options.x_range[0] = near_threshold;
        options.x_range[1] = 130;
        mrc_plot *plot = mrc_plot_new(options);
        add_contour(plot, &both[radiation], REGIONS, 5, "12 regions, 5σ");
        add_contour(plot, &both[radiation], REGIONS, 2, "12 regions, 2σ");
        add_contour(plot, &both[radiation], PLAIN_BOXES, 2, "energies, angles, m_recoil, 2σ");
        add_contour(plot, &both[radiation], ALL_BOXES, 2, "with m_rc_min and m_rc_max, 2σ");
        save_plot(plot, radiation > 0 ? "reach-with-radiation" : "reach");
    }
}
