#include "common/samples.h"

mrc_process smuon_pairs(double m_smuon, double m_lsp)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_SMUON);
    process.m_parent = m_smuon;
    process.m_invisible = m_lsp;
    return process;
}

sample signal_sample(size_t index)
{
    static const char *const names[signal_count] = {"SGN(0)", "SGN(40)", "SGN(80)", "SGN(110)"};
    static const double m_lsp[signal_count] = {0, 40, 80, 110};
    return (sample){names[index], smuon_pairs(115, m_lsp[index]), 1};
}

sample background_sample(size_t index)
{
    static const char *const names[background_count] = {"mumununu", "with taus", "tautau", "Zh"};
    static const double efforts[background_count] = {1, 0.25, 0.15, 0.05};
    return (sample){names[index], mrc_paper_background(index), efforts[index]};
}

const mrc_regions *paper_regions(void)
{
    static mrc_regions *regions;
    if (regions == NULL) {
        mrc_error error;
        regions = mrc_regions_parse(mrc_regions_of_paper(), "the paper's regions", &error);
        lesson_require(regions != NULL, &error);
    }
    return regions;
}

mrc_selection search_selection(void)
{
    static const char *const cuts[] = {MUONS_APART};
    mrc_selection selection = mrc_regions_selection(paper_regions());
    selection.cuts = cuts;
    selection.cut_count = COUNT_OF(cuts);
    return selection;
}

mrc_simulation *simulate_sample(sample chosen, mrc_selection selection, double trials)
{
    lesson_progress("simulating %s", chosen.name);
    return lesson_simulate(chosen.process, selection,
                           lesson_sampling(lesson_trials(trials * chosen.effort), 1));
}
