#include <mrc/search.h>

mrc_process mrc_paper_background(size_t index)
{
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

    const mrc_process all[] = {muons, with_taus, tau_pairs, mrc_process_default(MRC_PROCESS_HIGGS)};
    return all[index < 3 ? index : 3];
}
