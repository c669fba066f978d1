/* The paper's Fig. 4: which smuons the search would find, and which it would exclude. */
#include "boxes.h"
#include "common/paper.h"
#include "scan.h"

typedef struct counts {
    mrc_yields yields;
    boxes boxes;
} counts;

static void count(const mrc_observation *event, const void *context, void *sums)
{
    (void)context;
    counts *all = sums;
    const double weight = luminosity * event->entry.weight;
    const mrc_candidate candidate = mrc_search_judge(&event->entry, event->selector);
    mrc_yields_count(&all->yields, &candidate, weight);
    if (candidate.last_passed >= MRC_CUT_Z_VETOES) {
        boxes_count(&all->boxes, &event->entry.event, &candidate, weight);
    }
}

// [point]
/* As in the paper, each point takes the region that serves it best. */
static void judge_point(const counts *signal, const counts *background, mrc_statistic statistic,
                        double z[analysis_count])
{
    z[REGIONS_PAPER_BACKGROUND] = z[REGIONS] = 0;
    for (size_t i = 0; i < mrc_region_count; i++) {
        const double s = signal->yields.regions[i].weight;
        const double b = background->yields.regions[i].weight;
        z[REGIONS] = fmax(z[REGIONS], mrc_search_significance(statistic, s, b));
        z[REGIONS_PAPER_BACKGROUND] =
            fmax(z[REGIONS_PAPER_BACKGROUND],
                 mrc_search_significance(statistic, s, paper_background[i]));
    }
    z[PLAIN_BOXES] = boxes_best(&signal->boxes, &background->boxes, plain_box_count, statistic);
    z[ALL_BOXES] = boxes_best(&signal->boxes, &background->boxes, box_count, statistic);
}
// [point]

static void scan_point(scan *result, size_t row, size_t column, const counts *background,
                       bool has_radiation)
{
    mrc_process process = smuon_pairs(smuon_masses[column], lsp_masses[row]);
    process.has_radiation = has_radiation;
    counts *signal = lesson_allocate(sizeof *signal);
    const uint64_t trials = lesson_is_quick() ? 15000 : 50000;
    lesson_simulate(
        process,
        (mrc_run){
            .selection = mrc_search_selection(), .trials = trials, .seed = 1, .observe = count},
        signal, sizeof *signal);
    boxes_close(&signal->boxes);

    result->cross_section[row][column] = signal->yields.cuts[MRC_CUT_NONE].weight / luminosity;
    for (mrc_statistic statistic = 0; statistic < mrc_statistic_count; statistic++) {
        double z[analysis_count];
        judge_point(signal, background, statistic, z);
        for (size_t i = 0; i < analysis_count; i++) {
            result->significance[i][statistic][row][column] = z[i];
        }
    }
    free(signal);
}

static void scan_plane(scan *result, bool has_radiation)
{
    counts *background = lesson_allocate(sizeof *background);
    for (size_t i = 0; i < background_count; i++) {
        sample part = background_sample(i);
        part.process.has_radiation = has_radiation;
        observe_sample(&part, 5e6, count, background, sizeof *background);
    }
    boxes_close(&background->boxes);

    result->rows = lesson_is_quick() ? 2 : lsp_steps;
    for (size_t point = 0; point < result->rows * smuon_steps; point++) {
        lesson_progress("scanning %s radiation: point %zu of %zu",
                        has_radiation ? "with" : "without", point + 1, result->rows * smuon_steps);
        scan_point(result, point / smuon_steps, point % smuon_steps, background, has_radiation);
    }
    lesson_progress("%s", "");
    free(background);
}

static void print_reach(const char *name, const scan *of, analysis which, size_t row)
{
    printf("%-44s", name);
    for (mrc_statistic statistic = 0; statistic < mrc_statistic_count; statistic++) {
        const mrc_field field = field_of(of, of->significance[which][statistic]);
        printf(" %8.1f %7.1f", mrc_field_crossing(&field, row, 5),
               mrc_field_crossing(&field, row, 2));
    }
    puts("");
}

static void print_row(const scan both[2], size_t row)
{
    printf("%-44s %16s %16s\n%-44s %8s %7s %8s %7s\n",
           mrc_phrase_of("Reach in GeV for an LSP of %.0f GeV", lsp_masses[row]).text,
           "s/sqrt(s+b)", "Z_A", "", "5 sigma", "2 sigma", "5 sigma", "2 sigma");
    print_reach("12 regions, the paper's backgrounds", &both[0], REGIONS_PAPER_BACKGROUND, row);
    const char *const names[analysis_count] = {[REGIONS] = "12 regions",
                                               [PLAIN_BOXES] = "energies, angles, m_recoil",
                                               [ALL_BOXES] = "the same with m_RC"};
    for (size_t radiation = 0; radiation < 2; radiation++) {
        for (analysis which = REGIONS; which < analysis_count; which++) {
            print_reach(mrc_phrase_of("%s, %s", names[which],
                                      radiation > 0 ? "with radiation" : "no radiation")
                            .text,
                        &both[radiation], which, row);
        }
    }
}

static void print_cross_sections(void)
{
    printf("%-29s %12s %22s %7s\n", "Cross section in fb", "pair diagram", "with a radiated smuon",
           "paper");
    for (size_t i = 0; i < 2; i++) {
        sample signal = {"smuons", "", smuon_pairs(paper_reach[i], 0), 1};
        double rates[2];
        for (size_t k = 0; k < 2; k++) {
            counts *all = lesson_allocate(sizeof *all);
            signal.process.muon_radiates_smuon = k > 0;
            observe_sample(&signal, 4e5, count, all, sizeof *all);
            rates[k] = all->yields.cuts[MRC_CUT_NONE].weight / luminosity;
            free(all);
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
    print_cross_sections();
    lesson_save_figure("reach", 980, 680, draw_reach, both);
    return 0;
}
