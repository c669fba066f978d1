#include "figures/mystery.h"

#include "figures/save.h"

#include <mrc/construction.h>

/* Fills from the lowest to the highest m_P that at least `share` of the events allow. */
static void add_region(mrc_plot *plot, const mrc_pile_up *pile, double share, uint32_t colour,
                       const char *label)
{
    enum { steps = 480 };
    // The outline grows both ways from the middle of these: the bottom onwards, the top backwards.
    double x[2 * steps], y[2 * steps];
    size_t count = 0;
    for (int column = 0; column < steps; column++) {
        const double m_invisible = heaviest_mass * column / steps;
        double lowest = NAN, highest = NAN;
        for (int row = 0; row < steps; row++) {
            const double m_parent = heaviest_mass * (row + 0.5) / steps;
            if (mrc_pile_up_share(pile, m_invisible, m_parent) >= share) {
                lowest = fmin(lowest, m_parent);
                highest = m_parent;
            }
        }
        if (!isnan(lowest)) {
            x[steps + count] = x[steps - 1 - count] = m_invisible;
            y[steps + count] = lowest;
            y[steps - 1 - count] = highest;
            count++;
        }
    }
    mrc_plot_curve(plot, &x[steps - count], &y[steps - count], 2 * count, label);
    mrc_plot_restyle(plot, MRC_PLOT_FILLED, colour, 0);
}

static void add_event(mrc_plot *plot, mrc_event event)
{
    enum { points = 98 };
    const mrc_disc disc = mrc_construction_from_event(event, 0).disc;
    double x[points], y[points];
    for (int i = 0; i < points; i++) {
        // The last point is the first again.
        const mrc_mass_pair edge =
            mrc_region_edge(disc, -cos(acos(-1) * (i % (points - 1)) / (points - 2)));
        x[i] = edge.m_invisible;
        y[i] = edge.m_parent;
    }
    mrc_plot_curve(plot, x, y, points, "the first event's region");
    mrc_plot_restyle(plot, MRC_PLOT_SOLID, grey, 1);
}

static mrc_plot *panel_for(const piled_sample *sample, const char *name)
{
    const mrc_mass_pair tip = mrc_pile_up_tip(sample->pile);
    char title[96];
    snprintf(title, sizeof title, "%s: tip at m_I = %.1f, m_P = %.1f", name, tip.m_invisible,
             tip.m_parent);
    mrc_plot_options options = panel_of(430, 440, "m_LSP (GeV)", "m_RC (GeV)");
    options.title = title;
    set_range(options.x_range, 0, heaviest_mass);
    set_range(options.y_range, 0, heaviest_mass);
    mrc_plot *plot = mrc_plot_new(options);

    add_region(plot, sample->pile, 0.1, 0xd9eaf3, "allowed by 10% of the events");
    add_region(plot, sample->pile, 0.3, 0xb8d8ea, "30%");
    add_region(plot, sample->pile, 0.5, 0x9dc9e1, "50%");
    add_region(plot, sample->pile, 0.7, 0x85bcda, "70%");
    add_region(plot, sample->pile, 0.9, 0x71b1d4, "90%");
    add_region(plot, sample->pile, mrc_pile_up_share(sample->pile, tip.m_invisible, tip.m_parent),
               orange, "as many as allow the tip");
    add_event(plot, sample->first);
    mrc_plot_curve(plot, &tip.m_invisible, &tip.m_parent, 1, "the tip");
    mrc_plot_restyle(plot, MRC_PLOT_DOTS, black, 5.5);
    mrc_plot_curve(plot, &sample->truth.m_invisible, &sample->truth.m_parent, 1, "the truth");
    mrc_plot_restyle(plot, MRC_PLOT_STARS, gold, 4.5);
    return plot;
}

void save_mystery(const piled_sample both[2])
{
    mrc_plot *const panels[] = {panel_for(&both[0], "smuons"), panel_for(&both[1], "charginos")};
    save_figure("mystery", panels, 2, 2);
}
