#include "figures/w_mass.h"

#include "figures/plain/save.h"
#include "figures/plain/window.h"

static void save_edge(const mrc_template *model, const char *title, const char *name)
{
    mrc_plot_options options = mrc_plot_options_default();
    options.x_title = title;
    options.y_title = "events per 0.2 GeV";
    mrc_plot *plot = mrc_plot_new(options);
    for (size_t i = 0; i < COUNT_OF(shown_masses); i++) {
        double counts[MRC_TEMPLATE_BINS];
        expect_counts(model, shown_masses[i], luminosity, counts);
        mrc_histogram *window = window_of(counts, window_low, window_high, window_bins);
        char label[32];
        snprintf(label, sizeof label, "%.2f GeV", shown_masses[i]);
        mrc_plot_histogram(plot, window, 1, MRC_PLOT_LINE, label);
        mrc_histogram_free(window);
    }
    save_plot(plot, name);
}

static void add_scan(mrc_plot *plot, mrc_fit_part part, const char *name)
{
    enum { points = 61 };
    double offsets[points];
    double masses[points];
    for (int i = 0; i < points; i++) {
        offsets[i] = 2 * (i - 30);
        masses[i] = true_m_w + offsets[i] / 1000;
    }
    const double best = lesson_fit(nodes, &part, 1).mass;
    double least = 0;
    double costs[points];
    mrc_fit_scan(nodes, &part, 1, &best, &least, 1);
    mrc_fit_scan(nodes, &part, 1, masses, costs, points);
    for (int i = 0; i < points; i++) {
        costs[i] -= least;
    }
    mrc_plot_curve(plot, offsets, costs, points, name);
}

void save_w_figures(const mrc_w_templates *model, const w_counts *pseudo_data)
{
    save_edge(mrc_w_template(model, MRC_W_MIN), "m_rc_min (GeV)", "w-templates");
    save_edge(mrc_w_template(model, MRC_W_MAX), "m_rc_max (GeV)", "w-templates-m_rc_max");

    static const char *const names[] = {"m_rc_min", "m_rc_max", "ring bound", "joint"};
    mrc_plot_options options = mrc_plot_options_default();
    options.x_title = "W mass − 80,390 (MeV)";
    options.y_title = "−2 Δ ln L";
    options.y_range[0] = 0;
    options.y_range[1] = 9;
    mrc_plot *plot = mrc_plot_new(options);
    for (mrc_w_method method = 0; method < MRC_W_ENERGY; method++) {
        const mrc_fit_part part = {.model = mrc_w_template(model, method),
                                   .counts = pseudo_data->of[method]};
        add_scan(plot, part, names[method]);
    }
    save_plot(plot, "w-scans");
}
