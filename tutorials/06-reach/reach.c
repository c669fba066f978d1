/* The paper's Fig. 4: which smuons the search would find, and which it would exclude. */
#include "figures/reach.h"
#include "boxes.h"
#include "common/paper.h"

/* Counts every event in the paper's regions and in the boxes, and ends the simulation. */
static void count(mrc_simulation *simulation, mrc_yields *yields, mrc_optimiser *boxes,
                  bool is_signal)
{
    // The boxes share the paper's preselection but for its fourth cut, which is on m_RC^max.
    const size_t shared_cuts = 3;
    mrc_entry entry;
    while (mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        const double weight = luminosity * entry.weight;
        if (mrc_yields_count(yields, &entry, weight) >= shared_cuts) {
            mrc_optimiser_count(boxes, &entry, weight, is_signal);
        }
    }
    lesson_finish(simulation);
}

/* As in the paper, each point takes the region that serves it best. */
static void judge_point(const mrc_yields *signal, const mrc_yields *background,
                        mrc_optimiser *boxes, mrc_statistic statistic, double z[analysis_count])
{
    z[REGIONS_PAPER_BACKGROUND] = z[REGIONS] = 0;
    for (size_t i = 0; i < region_count; i++) {
        const double s = mrc_yields_in_region(signal, i).weight;
        const double b = mrc_yields_in_region(background, i).weight;
        z[REGIONS] = fmax(z[REGIONS], mrc_search_significance(statistic, s, b, paper_systematic));
        z[REGIONS_PAPER_BACKGROUND] =
            fmax(z[REGIONS_PAPER_BACKGROUND],
                 mrc_search_significance(statistic, s, paper_background[i], paper_systematic));
    }
    z[PLAIN_BOXES] = mrc_optimiser_best(boxes, statistic, paper_systematic, plain_variables, NULL);
    z[ALL_BOXES] = mrc_optimiser_best(boxes, statistic, paper_systematic, all_variables, NULL);
}

static void scan_point(scan *result, size_t row, size_t column, const mrc_yields *background,
                       mrc_optimiser *boxes, bool has_radiation)
{
    const mrc_process quiet = smuon_pairs(smuon_masses[column], lsp_masses[row]);
    const mrc_process process = has_radiation ? with_radiation(quiet) : quiet;
    const mrc_sampling sampling = lesson_sampling(lesson_is_quick() ? 15000 : 40000, 1);
    mrc_yields *signal = lesson_allocated(mrc_yields_new(paper_regions()));
    mrc_optimiser_clear_signal(boxes);
    count(lesson_simulate(process, search_selection(), sampling), signal, boxes, true);

    result->cross_section[row][column] = mrc_yields_of_all(signal).weight / luminosity;
    for (mrc_statistic statistic = 0; statistic <= MRC_STATISTIC_ASIMOV; statistic++) {
        double z[analysis_count];
        judge_point(signal, background, boxes, statistic, z);
        for (size_t i = 0; i < analysis_count; i++) {
            result->significance[i][statistic][row][column] = z[i];
        }
    }
    mrc_yields_free(signal);
}

static void scan_plane(scan *result, bool has_radiation)
{
    mrc_yields *background = lesson_allocated(mrc_yields_new(paper_regions()));
    mrc_optimiser *boxes = new_boxes();
    for (size_t i = 0; i < background_count; i++) {
        sample part = background_sample(i);
        part.process = has_radiation ? with_radiation(part.process) : part.process;
        count(simulate_sample(part, search_selection(), 4e6), background, boxes, false);
    }

    result->rows = lesson_is_quick() ? 2 : lsp_steps;
    for (size_t point = 0; point < result->rows * smuon_steps; point++) {
        lesson_progress("scanning %s radiation: point %zu of %zu",
                        has_radiation ? "with" : "without", point + 1, result->rows * smuon_steps);
        const size_t row = point / smuon_steps;
        const size_t column = point % smuon_steps;
        if (lsp_masses[row] < smuon_masses[column] &&
            (!has_radiation || smuon_masses[column] >= near_threshold)) {
            scan_point(result, row, column, background, boxes, has_radiation);
        }
    }
    mrc_optimiser_free(boxes);
    mrc_yields_free(background);
}

static void print_reach(const char *name, const scan *of, analysis which, size_t row)
{
    printf("%-44s", name);
    for (size_t statistic = 0; statistic < statistic_count; statistic++) {
        const double *z = of->significance[which][statistic][row];
        printf(" %8.1f %7.1f", reach_at(z, 5), reach_at(z, 2));
        for (int sigmas = 5; sigmas >= 2; sigmas -= 3) {
            lesson_result(reach_at(z, sigmas), NAN, "%s/LSP %.0f/%s/%d sigma", name,
                          lsp_masses[row], statistic == MRC_STATISTIC_ASIMOV ? "Z_A" : "simple",
                          sigmas);
        }
    }
    puts("");
}

static void print_row(const scan both[2], size_t row)
{
    char text[64];
    snprintf(text, sizeof text, "Reach in GeV for an LSP of %.0f GeV", lsp_masses[row]);
    printf("%-44s %16s %16s\n%-44s %8s %7s %8s %7s\n", text, "s/sqrt(s+b)", "Z_A", "", "5 sigma",
           "2 sigma", "5 sigma", "2 sigma");
    print_reach("12 regions, the paper's backgrounds", &both[0], REGIONS_PAPER_BACKGROUND, row);
    const char *const names[analysis_count] = {[REGIONS] = "12 regions",
                                               [PLAIN_BOXES] = "energies, angles, m_recoil",
                                               [ALL_BOXES] = "the same with m_RC"};
    for (size_t radiation = 0; radiation < 2; radiation++) {
        for (analysis which = REGIONS; which < analysis_count; which++) {
            snprintf(text, sizeof text, "%s, %s", names[which],
                     radiation > 0 ? "with radiation" : "no radiation");
            print_reach(text, &both[radiation], which, row);
        }
    }
}

/* A contour marks the heaviest smuon that is seen. This tells whether the lighter ones are. */
static void print_weakest_light_point(const scan *of)
{
    const double(*z)[smuon_steps] = of->significance[REGIONS][MRC_STATISTIC_ASIMOV];
    size_t row = 0;
    size_t column = 0;
    for (size_t i = 0; i < of->rows; i++) {
        for (size_t k = 0; smuon_masses[k] <= near_threshold; k++) {
            if (of->cross_section[i][k] > 0 && z[i][k] < z[row][column]) {
                row = i;
                column = k;
            }
        }
    }
    printf("Up to %.0f GeV the 12 regions' least Z_A is %.1f, for a smuon of %.0f and an LSP of "
           "%.0f GeV\n\n",
           near_threshold, z[row][column], smuon_masses[column], lsp_masses[row]);
}

/* In fb: the weights of all the events add up to it. */
static double cross_section_of(sample chosen)
{
    double sum = 0;
    mrc_simulation *simulation = simulate_sample(chosen, mrc_selection_default(), 4e5);
    mrc_entry entry;
    while (mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        sum += entry.weight;
    }
    lesson_finish(simulation);
    return sum;
}

static void print_cross_sections(void)
{
    printf("%-29s %12s %22s %7s\n", "Cross section in fb", "pair diagram", "with a radiated smuon",
           "paper");
    for (size_t i = 0; i < 2; i++) {
        sample signal = {"smuons", smuon_pairs(paper_reach[i], 0), 1};
        double rates[2];
        for (size_t k = 0; k < 2; k++) {
            signal.process.muon_radiates_smuon = k > 0;
            rates[k] = cross_section_of(signal);
        }
        printf("smuon %.0f GeV, massless LSP   %12.3f %22.3f %7.2f\n", paper_reach[i], rates[0],
               rates[1], paper_cross_section_at_reach[i]);
    }
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    static scan both[2];
    scan_plane(&both[0], false);
    scan_plane(&both[1], true);
    print_row(both, 0);
    printf("%-44s %25.0f %7.0f\n\n", "the paper, which names Z_A", paper_reach[0], paper_reach[1]);
    for (size_t row = 3; row < both[0].rows; row += lsp_steps) {
        print_row(both, row);
        puts("");
    }
    print_weakest_light_point(&both[0]);
    print_cross_sections();
    lesson_save_results("reach-results.csv");
    save_reach(both);
    return 0;
}
