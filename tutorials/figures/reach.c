#include "figures/reach.h"

#include "common/paper.h"
#include "figures/save.h"

static const double heaviest_smuon = 130;

/* The contour of `values` at `level`. If closed, it ends in two points far to the left, and
 * encloses all that is above that level. */
static void add_contour(mrc_plot *plot, const scan *of, const mass_plane values, double level,
                        bool is_closed, const char *label)
{
    double x[lsp_steps + 2] = {0}, y[lsp_steps + 2] = {0};
    for (size_t row = 0; row < of->rows; row++) {
        x[row] = fmax(reach_at(values[row], level), smuon_masses[0]);
        y[row] = y[row + 1] = lsp_masses[row];
    }
    mrc_plot_curve(plot, x, y, of->rows + (is_closed ? 2 : 0), label);
}

static void add_limits(mrc_plot *plot, const scan *of, const mass_plane z, uint32_t colour,
                       const char *discovery, const char *exclusion)
{
    add_contour(plot, of, z, 5, false, discovery);
    mrc_plot_restyle(plot, MRC_PLOT_SOLID, colour, 1.8);
    add_contour(plot, of, z, 2, false, exclusion);
    mrc_plot_restyle(plot, MRC_PLOT_DASHED, colour, 1.5);
}

static void add_threshold(mrc_plot *plot)
{
    mrc_plot_curve(plot, (double[]){120, 120}, (double[]){0, 120}, 2, "√s / 2");
    mrc_plot_restyle(plot, MRC_PLOT_DOTTED, grey, 1);
}

static mrc_plot *plane_from(double lightest_smuon, double width, double height, const char *title)
{
    mrc_plot_options options = panel_of(width, height, "smuon mass (GeV)", "LSP mass (GeV)");
    options.title = title;
    set_range(options.x_range, lightest_smuon, heaviest_smuon);
    set_range(options.y_range, 0, lsp_masses[lsp_steps - 1]);
    return mrc_plot_new(options);
}

/* Covers all where the smuon is less than `gap` above the LSP. */
static void fill_corner(mrc_plot *plot, double gap, uint32_t colour)
{
    mrc_plot_curve(plot, (double[]){gap, heaviest_smuon + gap, 0},
                   (double[]){0, heaviest_smuon, heaviest_smuon}, 3, NULL);
    mrc_plot_restyle(plot, MRC_PLOT_FILLED, colour, 0);
}

/* One search and one statistic, with nothing to compare. */
static void save_whole_plane(const scan *of)
{
    mrc_plot *plot = plane_from(smuon_masses[0], 620, 480, NULL);
    const mass_plane *z = &of->significance[REGIONS][MRC_STATISTIC_ASIMOV];
    add_contour(plot, of, *z, 2, true, NULL);
    mrc_plot_restyle(plot, MRC_PLOT_FILLED, 0xe0eef6, 0);
    add_contour(plot, of, *z, 5, true, NULL);
    mrc_plot_restyle(plot, MRC_PLOT_FILLED, 0xb3d5e8, 0);
    // The scan comes no nearer to equal masses than 2 GeV.
    fill_corner(plot, 2, 0xffffff);
    fill_corner(plot, 0, 0xededee);
    add_limits(plot, of, *z, black, "discovery, Z_A = 5", "exclusion, Z_A = 2");
    add_threshold(plot);
    mrc_plot_text(plot, 85, 106, "LSP heavier");
    mrc_plot_text(plot, 105, 50, "discovered");
    mrc_plot_text(plot, 125.2, 70, "out of reach");
    save_figure("reach-plane", &plot, 1, 1);
}

static void add_cross_section(mrc_plot *plot, const scan *of)
{
    static const struct {
        double fb;
        uint32_t colour;
        const char *label;
    } shades[] = {{1e-30, 0xb6c5d6, "cross section below 0.03 fb"},
                  {0.03, 0xb2d0d6, "0.03 to 0.1 fb"},
                  {0.1, 0xafdad5, "0.1 to 0.3 fb"},
                  {0.3, 0xb6e4cf, "0.3 to 1 fb"},
                  {1, 0xc9ecc4, "1 to 3 fb"},
                  {3, 0xe3f3b3, "3 to 10 fb"},
                  {10, 0xfef6b1, "above 10 fb"}};
    for (size_t i = 0; i < COUNT_OF(shades); i++) {
        add_contour(plot, of, of->cross_section, shades[i].fb, true, shades[i].label);
        mrc_plot_restyle(plot, MRC_PLOT_FILLED, shades[i].colour, 0);
    }
}

static mrc_plot *panel_for(const scan *of, analysis regions, mrc_statistic statistic,
                           const char *setting)
{
    char title[64];
    snprintf(title, sizeof title, "%s, %s",
             statistic == MRC_STATISTIC_ASIMOV ? "Z_A" : "s / √(s + b)", setting);
    mrc_plot *plot = plane_from(near_threshold, 372, 370, title);
    add_cross_section(plot, of);
    add_key(plot, "the paper's 12 regions", MRC_PLOT_SOLID, black, 1.8);
    add_key(plot, "best cuts on energies, angles and m_recoil", MRC_PLOT_SOLID, orange, 1.8);
    add_key(plot, "the same with m_rc_min and m_rc_max", MRC_PLOT_SOLID, blue, 1.8);
    add_key(plot, "5σ", MRC_PLOT_SOLID, grey, 1.8);
    add_key(plot, "2σ", MRC_PLOT_DASHED, grey, 1.5);
    add_limits(plot, of, of->significance[regions][statistic], black, NULL, NULL);
    if (regions == REGIONS) {
        add_limits(plot, of, of->significance[PLAIN_BOXES][statistic], orange, NULL, NULL);
        add_limits(plot, of, of->significance[ALL_BOXES][statistic], blue, NULL, NULL);
    }
    mrc_plot_curve(plot, paper_reach, (double[]){0, 0}, 2,
                   "the paper's 5σ and 2σ limits for a massless LSP");
    mrc_plot_restyle(plot, MRC_PLOT_STARS, gold, 5.5);
    add_threshold(plot);
    return plot;
}

void save_reach(const scan both[2])
{
    save_whole_plane(&both[0]);
    enum { panel_count = 3 * statistic_count };
    mrc_plot *panels[panel_count];
    for (mrc_statistic statistic = 0; statistic <= MRC_STATISTIC_ASIMOV; statistic++) {
        mrc_plot **row = &panels[3 * (size_t)statistic];
        row[0] =
            panel_for(&both[0], REGIONS_PAPER_BACKGROUND, statistic, "the paper's backgrounds");
        row[1] = panel_for(&both[0], REGIONS, statistic, "our backgrounds");
        row[2] = panel_for(&both[1], REGIONS, statistic, "ours, with radiation");
    }
    save_figure("reach", panels, panel_count, 3);
}
