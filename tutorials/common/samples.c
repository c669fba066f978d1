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
    return (sample){names[index], names[index], smuon_pairs(115, m_lsp[index]), 1};
}

// [backgrounds]
sample background_sample(size_t index)
{
    // The paper states no generator cuts. ΔR > 0.4 is the default of its generator, MadGraph.
    mrc_process muons = mrc_process_default(MRC_PROCESS_WW);
    muons.finals = MRC_FINAL_MU_MU;
    muons.min_delta_r = 0.4;
    muons.min_m_ll = 0.25;

    mrc_process with_taus = muons;
    with_taus.finals = MRC_FINAL_MU_TAU | MRC_FINAL_TAU_TAU;
    with_taus.tau_decays = MRC_TAU_TO_MUON;
    with_taus.min_m_ll = 4;

    mrc_process tau_pairs = mrc_process_default(MRC_PROCESS_TAU_PAIR);
    tau_pairs.tau_decays = MRC_TAU_TO_MUON;

    const sample all[background_count] = {
        {"mumununu", "*μμνν*", muons, 1},
        {"with taus", "*μτνν*, *ττνν*", with_taus, 0.25},
        {"tautau", "*ττ*", tau_pairs, 0.15},
        {"Zh", "*Zh*", mrc_process_default(MRC_PROCESS_HIGGS), 0.05},
    };
    return all[index];
}
// [backgrounds]

void observe_sample(const sample *chosen, double trials, mrc_observer *observe, void *sums,
                    size_t size)
{
    const mrc_run run = {.selection = mrc_search_selection(),
                         .trials = lesson_trials(trials * chosen->effort),
                         .seed = 1,
                         .observe = observe,
                         .context = &chosen->process};
    lesson_progress("simulating %s", chosen->name);
    lesson_simulate(chosen->process, run, sums, size);
    lesson_progress("%s", "");
}
