/* The paper's Table I: the events expected in each signal region. */
#include "figures/table.h"
#include "common/paper.h"

/* Whether a smuon of the last event is more than this many widths from its mass. */
static bool is_in_tail(const mrc_simulation *simulation, const mrc_process *process, double widths)
{
    const mrc_true_particle *particle = NULL;
    for (size_t i = 0; (particle = mrc_simulation_particle(simulation, i)) != NULL; i++) {
        if (particle->has_decayed && fabs(particle->mass - process->m_parent) >
                                         widths * mrc_smuon_width(process, particle->pdg)) {
            return true;
        }
    }
    return false;
}

/* With INFINITY for `widths`, every event counts. */
static column count(sample chosen, mrc_selection selection, double trials, double widths)
{
    mrc_yields *yields = lesson_allocated(mrc_yields_new(paper_regions()));
    mrc_simulation *simulation = simulate_sample(chosen, selection, trials);
    mrc_entry entry;
    while (mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        if (isinf(widths) || !is_in_tail(simulation, &chosen.process, widths)) {
            mrc_yields_count(yields, &entry, luminosity * entry.weight);
        }
    }
    lesson_finish(simulation);

    column counted = {.all = mrc_yields_of_all(yields)};
    for (size_t i = 0; i < region_count; i++) {
        counted.regions[i] = mrc_yields_in_region(yields, i);
    }
    mrc_yields_free(yields);
    return counted;
}

static mrc_count sum_of(mrc_count one, mrc_count other)
{
    return (mrc_count){one.events + other.events, one.weight + other.weight,
                       one.weight_squared + other.weight_squared};
}

static void add_column(column *total, column part)
{
    total->all = sum_of(total->all, part.all);
    for (size_t i = 0; i < region_count; i++) {
        total->regions[i] = sum_of(total->regions[i], part.regions[i]);
    }
}

static void note_yields(const char *setting, const char *name, const column *yields)
{
    for (size_t i = 0; i < region_count; i++) {
        lesson_result(yields->regions[i].weight, sqrt(yields->regions[i].weight_squared),
                      "%s/%s/%s", setting, name, mrc_regions_name(paper_regions(), i));
    }
}

static void print_backgrounds(const table *all)
{
    printf("Background events in 5/ab\n%-7s", "region");
    for (size_t i = 0; i < background_count; i++) {
        printf(" %9s", background_sample(i).name);
    }
    printf(" %7s %6s %7s %10s\n", "ours", "error", "paper", "ours/paper");
    for (size_t region = 0; region < region_count; region++) {
        printf("%-7s", mrc_regions_name(paper_regions(), region));
        for (size_t i = 0; i < background_count; i++) {
            printf(" %9.0f", all->backgrounds[i].regions[region].weight);
        }
        const mrc_count total = all->total.regions[region];
        printf(" %7.0f %6.0f %7.0f %10.2f\n", total.weight, sqrt(total.weight_squared),
               paper_background[region], total.weight / paper_background[region]);
    }
}

static void print_signals(const char *title, const column signals[signal_count])
{
    printf("\n%s: ours, its error, and the paper's\n%-7s", title, "region");
    for (size_t i = 0; i < signal_count; i++) {
        printf(" | %17s", signal_sample(i).name);
    }
    for (size_t region = 0; region < region_count; region++) {
        printf("\n%-7s", mrc_regions_name(paper_regions(), region));
        for (size_t i = 0; i < signal_count; i++) {
            const mrc_count ours = signals[i].regions[region];
            printf(" | %6.0f %3.0f %6.0f", ours.weight, sqrt(ours.weight_squared),
                   paper_signal[i][region]);
        }
    }
    printf("\n%-7s", "fb");
    for (size_t i = 0; i < signal_count; i++) {
        printf(" | %6.1f %10.1f", signals[i].all.weight / luminosity, paper_cross_section);
    }
    puts("\n");
}

static void print_best_region(const char *name, const column *signal, const column *background)
{
    size_t best = 0;
    double z_a[region_count];
    for (size_t i = 0; i < region_count; i++) {
        z_a[i] = mrc_search_significance(MRC_STATISTIC_ASIMOV, signal->regions[i].weight,
                                         background->regions[i].weight, paper_systematic);
        best = z_a[i] > z_a[best] ? i : best;
    }
    printf("%-8s is seen best in %s, with Z_A = %.0f\n", name,
           mrc_regions_name(paper_regions(), best), z_a[best]);
}

/* Radiation and the cut on ΔR are what move the backgrounds most. */
static void print_variations(void)
{
    enum { final_radiation, all_radiation, uncut, setting_count };
    column totals[setting_count] = {0};
    for (size_t i = 0; i < background_count; i++) {
        sample background = background_sample(i);
        background.process.has_final_radiation = true;
        add_column(&totals[final_radiation], count(background, search_selection(), 7e5, INFINITY));
        background.process = with_radiation(background.process);
        add_column(&totals[all_radiation], count(background, search_selection(), 7e5, INFINITY));
    }
    totals[uncut] =
        count(background_sample(0), mrc_regions_selection(paper_regions()), 7e5, INFINITY);

    printf("\nBackground events and errors in other settings\n%-7s %26s %26s %26s %7s\n", "region",
           "all, final-state radiation", "all, with radiation", "mumununu, no Delta R cut",
           "paper");
    for (size_t i = 0; i < region_count; i++) {
        printf("%-7s", mrc_regions_name(paper_regions(), i));
        for (size_t setting = 0; setting < setting_count; setting++) {
            const mrc_count yield = totals[setting].regions[i];
            printf(" %19.0f %6.0f", yield.weight, sqrt(yield.weight_squared));
        }
        printf(" %7.0f\n", paper_background[i]);
    }
}

static void print_beside_madgraph(const column *ours)
{
    printf("SGN(40) in that setting\n%-7s %13s %20s %7s\n", "region", "ours", "MadGraph and Pythia",
           "paper");
    const double weight = luminosity * madgraph_cross_section / madgraph_events;
    for (size_t i = 0; i < COUNT_OF(madgraph_signal); i++) {
        printf("%-7s %8.0f %4.0f %15.0f %4.0f %7.0f\n", mrc_regions_name(paper_regions(), i),
               ours->regions[i].weight, sqrt(ours->regions[i].weight_squared), madgraph_signal[i],
               sqrt(weight * madgraph_signal[i]), paper_signal[1][i]);
    }
    printf("%-7s %8.1f %20.1f %12.1f\n", "fb", ours->all.weight / luminosity,
           madgraph_cross_section, paper_cross_section);
}

/* The paper's signal appears to have final-state radiation, none from the beams, and no cut on ΔR.
 * MadGraph's decay chains keep a resonance within 15 widths of its mass, unless told otherwise. */
static void print_signals_as_in_paper(void)
{
    column signals[signal_count];
    for (size_t i = 0; i < signal_count; i++) {
        sample signal = signal_sample(i);
        signal.process.has_final_radiation = true;
        signals[i] = count(signal, mrc_regions_selection(paper_regions()), 4e5, 15);
        note_yields("as in the paper", signal.name, &signals[i]);
    }
    print_signals("Signal events in the paper's apparent setting", signals);
    print_beside_madgraph(&signals[1]);
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    table all = {0};
    for (size_t i = 0; i < background_count; i++) {
        all.backgrounds[i] = count(background_sample(i), search_selection(), 2e6, INFINITY);
        add_column(&all.total, all.backgrounds[i]);
    }
    print_backgrounds(&all);
    note_yields("ours", "background", &all.total);
    for (size_t i = 0; i < signal_count; i++) {
        all.signals[i] = count(signal_sample(i), search_selection(), 2e5, INFINITY);
        note_yields("ours", signal_sample(i).name, &all.signals[i]);
    }
    print_signals("Signal events in 5/ab", all.signals);
    for (size_t i = 0; i < signal_count; i++) {
        print_best_region(signal_sample(i).name, &all.signals[i], &all.total);
    }
    print_variations();
    print_signals_as_in_paper();
    lesson_save_results("table-results.csv");
    save_table(&all);
    return 0;
}
