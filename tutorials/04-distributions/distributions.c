/* The paper's Fig. 3: the four variables after the preselection. */
#include "figures/distributions.h"
#include "common/paper.h"

#include <mrc/masses.h>

enum { bin_count = 24 };
static const double highest_mass = 120;

/* Two muons apart, no jet, and something missing. */
static mrc_selection preselection(void)
{
    static const char *const cuts[] = {MUONS_APART, "pt_jet <= 10", "m_recoil > 1"};
    mrc_selection selection = mrc_selection_default();
    selection.visible = MRC_VISIBLE_MUONS;
    selection.cuts = cuts;
    selection.cut_count = COUNT_OF(cuts);
    return selection;
}

static spectra spectra_of(sample chosen, double trials)
{
    spectra filled = {0};
    for (size_t i = 0; i < variable_count; i++) {
        filled.of[i] = lesson_allocated(mrc_histogram_new(0, highest_mass, bin_count));
    }
    // [fill]
    mrc_simulation *simulation = simulate_sample(chosen, preselection(), trials);
    mrc_entry entry;
    while (mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        const mrc_masses m = mrc_masses_from_event(entry.event, 0);
        if (entry.verdict != MRC_SELECTED || m.status != MRC_OK) {
            continue;
        }
        const double values[variable_count] = {m.m_rc_min, m.m_rc_max, m.m_lsp_max, m.delta_m_max};
        const double expected_events = luminosity * entry.weight;
        filled.total += expected_events;
        for (size_t i = 0; i < variable_count; i++) {
            mrc_histogram_fill(filled.of[i], lesson_clamp(values[i], 0, highest_mass),
                               expected_events);
        }
    }
    lesson_finish(simulation);
    // [fill]
    return filled;
}

static void print_sample(const char *name, const spectra *filled)
{
    printf("%-10s %10.0f", name, filled->total);
    lesson_result(filled->total, NAN, "events/%s", name);
    static const char *const variables[] = {"m_rc_min", "m_rc_max", "m_lsp_max", "delta_m_max"};
    for (size_t i = 0; i < variable_count; i++) {
        const size_t peak = mrc_histogram_peak(filled->of[i]);
        printf(" %7.0f-%-3.0f", mrc_histogram_edge(filled->of[i], peak),
               mrc_histogram_edge(filled->of[i], peak + 1));
        lesson_result(mrc_histogram_edge(filled->of[i], peak), NAN, "fullest bin from/%s/%s",
                      variables[i], name);
    }
    puts("");
}

static void free_spectra(const spectra *list, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        for (size_t variable = 0; variable < variable_count; variable++) {
            mrc_histogram_free(list[i].of[variable]);
        }
    }
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    all_spectra all;
    printf("Events after the preselection in 5/ab, and the fullest bin of each variable in GeV\n"
           "%-10s %10s %11s %11s %11s %11s\n",
           "sample", "events", "m_RC^min", "m_RC^max", "m_LSP^max", "Delta m^max");
    for (size_t i = 0; i < signal_count; i++) {
        all.signals[i] = spectra_of(signal_sample(i), 3e5);
        print_sample(signal_sample(i).name, &all.signals[i]);
    }
    for (size_t i = 0; i < background_count; i++) {
        all.backgrounds[i] = spectra_of(background_sample(i), 2e6);
        print_sample(background_sample(i).name, &all.backgrounds[i]);
    }
    printf("The paper's %.1f fb give %.0f events of each signal before any cut.\n",
           paper_cross_section, paper_cross_section * luminosity);
    lesson_save_results("distributions-results.csv");
    save_distributions(&all);
    free_spectra(all.signals, signal_count);
    free_spectra(all.backgrounds, background_count);
    return 0;
}
