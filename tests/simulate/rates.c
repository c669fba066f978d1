/* Cross sections against formulas and against other programs. */
#include "simulate/runs.h"

TEST(narrow_smuons_follow_the_formula_of_the_paper)
{
    // The width vanishes as the LSP's mass nears the smuon's.
    const double masses[] = {60, 100, 115, 117};
    for (size_t i = 0; i < MRC_COUNT(masses); i++) {
        mrc_process process = mrc_process_default(MRC_PROCESS_SMUON);
        process.m_parent = masses[i];
        process.m_invisible = masses[i] - 3;
        const mrc_value formula =
            mrc_cross_section_smuon_pair(process.model.electroweak, 240, masses[i]);
        EXPECT_NEAR(rate_of(process) / formula.value, 1, 0.01);
    }
}

/* From an independent calculation. */
static const struct {
    double m_smuon;
    bool has_radiation, muon_radiates;
    double fb;
} smuon_checks[] = {{115, true, false, 16.8},
                    {122, false, false, 0.377},
                    {126, false, false, 0.175},
                    {122, false, true, 0.436},
                    {126, false, true, 0.232}};

TEST_EACH(smuons_with_radiation_and_beyond_the_threshold, MRC_COUNT(smuon_checks))
{
    mrc_process process = mrc_process_default(MRC_PROCESS_SMUON);
    process.m_parent = smuon_checks[row].m_smuon;
    process.has_radiation = smuon_checks[row].has_radiation;
    process.muon_radiates_smuon = smuon_checks[row].muon_radiates;
    EXPECT_NEAR(rate_of(process) / smuon_checks[row].fb, 1, 0.02);
}

/* Whizard 1.95 at 240 GeV, from the CEPC sample list. docs/simulation.md discusses the cuts. */
static const struct {
    mrc_process_kind kind;
    unsigned finals, neutrinos;
    mrc_higgs_state higgs;
    double fb, within;
} whizard[] = {
    {MRC_PROCESS_WW, MRC_FINAL_MU_MU, 2, .fb = 221.1, 0.05},
    {MRC_PROCESS_WW, MRC_FINAL_MU_MU, 1, .fb = 43.4, 0.06},
    {MRC_PROCESS_WW, MRC_FINAL_MU_MU, 4, .fb = 19.4, 0.05},
    {MRC_PROCESS_WW, MRC_FINAL_MU_TAU, .fb = 403.7, 0.055},
    {MRC_PROCESS_WW, MRC_FINAL_E_MU, .fb = 436.7, 0.055},
    {MRC_PROCESS_TAU_PAIR, .fb = 4753, 0.05},
    {MRC_PROCESS_HIGGS, .higgs = MRC_HIGGS_WITH_MUONS, 6.77, 0.05},
    {MRC_PROCESS_HIGGS, .higgs = MRC_HIGGS_WITH_NEUTRINOS, 46.3, 0.05},
};

/* The tolerance is 5%, and a little more where this short run's own error needs it. */
TEST_EACH(the_standard_model_agrees_with_whizard, MRC_COUNT(whizard))
{
    mrc_process process = mrc_process_default(whizard[row].kind);
    process.has_radiation = true;
    process.finals = whizard[row].finals;
    process.neutrinos = whizard[row].neutrinos;
    process.higgs = whizard[row].higgs;
    process.tau_decays = 0;
    process.min_m_ll = 0.243;
    EXPECT_NEAR(rate_of(process) / whizard[row].fb, 1, whizard[row].within);
}

TEST(taus_and_any_pair_follow_the_formulas_of_qed_near_threshold)
{
    mrc_process taus = at_energy(MRC_PROCESS_TAU_PAIR, 4);
    taus.tau_decays = MRC_TAU_TO_PION;
    const double beta = sqrt(1 - pow(taus.model.m_tau / 2, 2));
    const double point_like =
        4 * M_PI / 3 * pow(taus.model.electroweak.alpha / 4, 2) * mrc_fb_per_inverse_gev2;
    const double fermions = point_like * beta * (3 - beta * beta) / 2;
    EXPECT_NEAR(rate_of(taus) / (fermions * 0.1082 * 0.1082), 1, 0.01);

    mrc_process pair = at_energy(MRC_PROCESS_PAIR, 4);
    pair.m_parent = taus.model.m_tau;
    EXPECT_NEAR(rate_of(pair) / (point_like * pow(beta, 3) / 4), 1, 0.01);
    pair.parent_is_fermion = true;
    EXPECT_NEAR(rate_of(pair) / fermions, 1, 0.01);
}

TEST(higgs_decays_have_about_their_known_branching_ratios)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_HIGGS);
    const double decayed = rate_of(process);
    process.higgs = MRC_HIGGS_WITH_NEUTRINOS;
    const double with_neutrinos = rate_of(process);
    process.higgs = MRC_HIGGS_WITH_MUONS;

    // WW, ττ, μμ and ZZ to two muons, and ZZ to four neutrinos.
    const double tau = 0.1739;
    const double to_muons = 0.2137 * pow(0.1086 * (1 + tau), 2) + 0.0627 * tau * tau + 0.000218 +
                            0.0262 * 2 * 0.2 * 0.0337 * (1 + tau * tau);
    EXPECT_NEAR(decayed / (with_neutrinos * to_muons + rate_of(process) * 0.0262 * 0.04), 1, 0.06);
}
