#include "figures/w_mass.h"

#include "figures/save.h"

/* In GeV. Bins 1 to 50 of a mass variable's template fill this window. */
enum { window_bins = 50 };
static const double window_low = 75, window_high = 85;

/* Adds the template at one mass to the upper panel, and its ratio to the true one to the lower. */
static void add_template(mrc_plot *events, mrc_plot *ratios, const mrc_template *model, double m_w,
                         uint32_t colour)
{
    double counts[MRC_TEMPLATE_BINS], true_counts[MRC_TEMPLATE_BINS];
    expect_counts(model, m_w, luminosity, counts);
    expect_counts(model, true_m_w, luminosity, true_counts);
    mrc_histogram *window =
        lesson_allocated(mrc_histogram_new(window_low, window_high, window_bins));
    double middles[window_bins], ratio[window_bins];
    for (size_t bin = 0; bin < window_bins; bin++) {
        middles[bin] = (mrc_histogram_edge(window, bin) + mrc_histogram_edge(window, bin + 1)) / 2;
        ratio[bin] = counts[bin + 1] / true_counts[bin + 1];
        mrc_histogram_fill(window, middles[bin], counts[bin + 1]);
    }
    char label[32];
    snprintf(label, sizeof label, "m_W = 80,%.0f MeV", 1000 * (m_w - 80));
    mrc_plot_histogram(events, window, 1, MRC_PLOT_LINE, label);
    mrc_plot_restyle(events, MRC_PLOT_SOLID, colour, 1.3);
    mrc_plot_curve(ratios, middles, ratio, window_bins, NULL);
    mrc_plot_restyle(ratios, MRC_PLOT_SOLID, colour, 1.3);
    mrc_histogram_free(window);
}

static void save_templates(const mrc_w_templates *model)
{
    static const double masses[] = {80.29, 80.34, 80.39, 80.44, 80.49};
    static const uint32_t colours[] = {blue, green, black, gold, orange};
    mrc_plot *panels[4];
    for (size_t i = 0; i < 2; i++) {
        mrc_plot_options lower =
            panel_of(450, 220, i == 0 ? "m_rc_min (GeV)" : "m_rc_max (GeV)", "ratio to 80,390");
        set_range(lower.x_range, window_low, window_high);
        set_range(lower.y_range, 0.9, 1.1);
        panels[i] = mrc_plot_new(panel_of(450, 290, NULL, "events per 0.2 GeV"));
        panels[2 + i] = mrc_plot_new(lower);
        for (size_t k = 0; k < COUNT_OF(masses); k++) {
            add_template(panels[i], panels[2 + i],
                         mrc_w_template(model, i == 0 ? MRC_W_MIN : MRC_W_MAX), masses[k],
                         colours[k]);
        }
    }
    save_figure("w-templates", panels, 4, 2);
}

static void add_scan(mrc_plot *plot, mrc_fit_part part, const char *name)
{
    enum { points = 121 };
    double offsets[points], masses[points], costs[points];
    for (int i = 0; i < points; i++) {
        offsets[i] = i - 60;
        masses[i] = true_m_w + offsets[i] / 1000;
    }
    const double best = lesson_fit(nodes, &part, 1).mass;
    double least = 0;
    mrc_fit_scan(nodes, &part, 1, &best, &least, 1);
    mrc_fit_scan(nodes, &part, 1, masses, costs, points);
    for (int i = 0; i < points; i++) {
        costs[i] -= least;
    }
    mrc_plot_curve(plot, offsets, costs, points, name);
}

static void save_scans(const mrc_w_templates *model, const w_counts *pseudo_data)
{
    static const char *const names[] = {"m_rc_min", "m_rc_max", "ring bound", "joint"};
    static const uint32_t colours[] = {blue, orange, green, black};
    mrc_plot_options options = panel_of(560, 380, "m_W − 80,390 (MeV)", "−2 Δ ln L");
    set_range(options.y_range, 0, 9);
    mrc_plot *plot = mrc_plot_new(options);
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        const mrc_fit_part part = {.model = mrc_w_template(model, method),
                                   .counts = pseudo_data->of[method]};
        add_scan(plot, part, names[method]);
        mrc_plot_restyle(plot, MRC_PLOT_SOLID, colours[method], 2);
    }
    save_figure("w-scans", &plot, 1, 1);
}

void save_w_figures(const mrc_w_templates *model, const w_counts *pseudo_data)
{
    save_templates(model);
    save_scans(model, pseudo_data);
}
