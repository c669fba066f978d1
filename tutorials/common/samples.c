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

// [backgrounds]
sample background_sample(size_t index)
{
    // No cut is made here, where the signal would escape it: each pair begins at its threshold.
    const double m_muon = 0.10566;
    mrc_process muons = mrc_process_default(MRC_PROCESS_WW);
    muons.finals = MRC_FINAL_MU_MU;
    muons.min_m_ll = 2 * m_muon;

    mrc_process with_taus = muons;
    with_taus.finals = MRC_FINAL_MU_TAU | MRC_FINAL_TAU_TAU;
    with_taus.tau_decays = MRC_TAU_TO_MUON;
    with_taus.min_m_ll = 2 * with_taus.model.m_tau;

    mrc_process tau_pairs = mrc_process_default(MRC_PROCESS_TAU_PAIR);
    tau_pairs.tau_decays = MRC_TAU_TO_MUON;

    const sample all[background_count] = {
        {"mumununu", muons, 1},
        {"with taus", with_taus, 0.25},
        {"tautau", tau_pairs, 0.15},
        {"Zh", mrc_process_default(MRC_PROCESS_HIGGS), 0.05},
    };
    return all[index];
}
// [backgrounds]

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
