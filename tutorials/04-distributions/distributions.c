/* The paper's Fig. 3: the four variables after the preselection. */
#include "common/paper.h"
#include "draw/plots/bars.h"
#include "draw/plots/legend.h"

enum { variable_count = 4, bin_count = 24 };
static const double highest_mass = 120;

typedef struct spectra {
    double total;
    double bins[variable_count][bin_count];
} spectra;

typedef struct results {
    spectra signals[signal_count], backgrounds[background_count];
} results;

// [fill]
static void fill(const mrc_observation *event, const void *context, void *sums)
{
    (void)context;
    spectra *all = sums;
    const mrc_candidate candidate = mrc_search_judge(&event->entry, event->selector);
    if (candidate.last_passed < MRC_CUT_PRESELECTION || candidate.masses.status != MRC_OK) {
        return;
    }
    const mrc_masses m = candidate.masses;
    const double values[variable_count] = {m.m_rc_min, m.m_rc_max, m.m_lsp_max, m.delta_m_max};
    const double expected_events = luminosity * event->entry.weight;
    all->total += expected_events;
    for (size_t i = 0; i < variable_count; i++) {
        const double bin = mrc_clamp(values[i] / highest_mass * bin_count, 0, bin_count - 1);
        all->bins[i][(size_t)bin] += expected_events;
    }
}
// [fill]

static void add_bins(mrc_histogram *histogram, const double *bins)
{
    for (size_t bin = 0; bin < bin_count; bin++) {
        histogram->weight[bin] += bins[bin];
    }
}

static mrc_pen background_pen(size_t index)
{
    const mrc_colour shade =
        mrc_mix(mrc_theme_light.paper, mrc_theme_light.faint_ink, 0.16 + 0.17 * (double)index);
    return (mrc_pen){shade, 1, MRC_SOLID};
}

static mrc_pen signal_pen(size_t index)
{
    const mrc_theme *theme = &mrc_theme_light;
    const mrc_colour colours[signal_count] = {theme->visible, theme->plane, theme->invisible,
                                              theme->parent};
    return (mrc_pen){colours[index], 2, MRC_SOLID};
}

static void draw_variable(mrc_canvas *canvas, mrc_box box, const results *all, size_t variable)
{
    static const char *const titles[] = {MRC_M_RC_MIN " (GeV)", MRC_M_RC_MAX " (GeV)",
                                         MRC_M_LSP_MAX " (GeV)", MRC_DELTA_M_MAX " (GeV)"};
    const mrc_axes axes =
        mrc_axes_in(box, (mrc_axis){0, highest_mass, titles[variable], .step = 20},
                    (mrc_axis){0, 6, "events per 5 GeV", .step = 1, .is_logarithmic = true});
    mrc_draw_axes(canvas, &axes);

    // The rarest background lies at the bottom of the stack, so it is drawn last.
    for (size_t top = 0; top < background_count; top++) {
        mrc_histogram stack = mrc_histogram_make(0, highest_mass, bin_count);
        for (size_t i = top; i < background_count; i++) {
            add_bins(&stack, all->backgrounds[i].bins[variable]);
        }
        mrc_draw_histogram(canvas, &axes, &stack, background_pen(top), 1);
    }
    for (size_t i = 0; i < signal_count; i++) {
        mrc_histogram signal = mrc_histogram_make(0, highest_mass, bin_count);
        add_bins(&signal, all->signals[i].bins[variable]);
        mrc_draw_histogram(canvas, &axes, &signal, signal_pen(i), 0);
    }
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    mrc_key keys[signal_count + background_count];
    for (size_t i = 0; i < signal_count; i++) {
        keys[i] = (mrc_key){signal_sample(i).label, signal_pen(i)};
    }
    for (size_t i = 0; i < background_count; i++) {
        keys[signal_count + i] = (mrc_key){background_sample(i).label, background_pen(i)};
        keys[signal_count + i].pen.width = 11;
    }
    mrc_draw_legend_row(canvas, mrc_box_at(mrc_box_cut_top(&page, 36), 0.5, 0.6), keys,
                        signal_count + background_count);
    for (size_t i = 0; i < variable_count; i++) {
        draw_variable(canvas, mrc_box_inset(mrc_box_cell(page, 2, 2, i), 10, 8), subject, i);
    }
}

static void print_sample(const char *name, const spectra *of)
{
    printf("%-10s %10.0f", name, of->total);
    for (size_t i = 0; i < variable_count; i++) {
        mrc_histogram histogram = mrc_histogram_make(0, highest_mass, bin_count);
        add_bins(&histogram, of->bins[i]);
        const size_t peak = mrc_histogram_peak(&histogram);
        printf(" %7.0f-%-3.0f", mrc_histogram_edge(&histogram, peak),
               mrc_histogram_edge(&histogram, peak + 1));
    }
    puts("");
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    static results all;
    printf("Events after the preselection in 5/ab, and the fullest bin of each variable in GeV\n"
           "%-10s %10s %11s %11s %11s %11s\n",
           "sample", "events", "m_RC^min", "m_RC^max", "m_LSP^max", "Delta m^max");
    for (size_t i = 0; i < signal_count; i++) {
        const sample signal = signal_sample(i);
        observe_sample(&signal, 3e5, fill, &all.signals[i], sizeof(spectra));
        print_sample(signal.name, &all.signals[i]);
    }
    for (size_t i = 0; i < background_count; i++) {
        const sample background = background_sample(i);
        observe_sample(&background, 2e6, fill, &all.backgrounds[i], sizeof(spectra));
        print_sample(background.name, &all.backgrounds[i]);
    }
    printf("The paper's %.1f fb give %.0f events of each signal before any cut.\n",
           paper_cross_section, paper_cross_section * luminosity);
    lesson_save_figure("distributions", 860, 600, draw, &all);
    return 0;
}
