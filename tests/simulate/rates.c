/* Cross sections against formulas and against other programs. */
#include "simulate/runs.h"

/* Within four errors of our short run, and a share `allowance` for what is known to differ. */
static void expect_rate(mrc_process process, double fb, double allowance)
{
    const mrc_survey ours = survey_of(process);
    EXPECT_NEAR(ours.cross_section, fb, allowance * fb + 4 * ours.error);
}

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
        // The formula has no width. The tails that it lacks hold about Γ / (√s/2 − m).
        expect_rate(process, formula.value, mrc_smuon_width(&process, 1000013) / (120 - masses[i]));
    }
}

/* For a massless LSP, from a separate tree-level calculation that is not in this repository. The
 * paper has 0.34 and 0.16 fb for the second and the third. */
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
    // That calculation states no error. It is 0.9% from the paper where both give the same thing:
    // 23.7 against 23.9 fb at 115 GeV.
    expect_rate(process, smuon_checks[row].fb, 23.9 / 23.7 - 1);
}

/* Whizard 1.95 at 240 GeV, from the CEPC sample list. docs/simulation.md discusses the cuts. */
static const struct {
    mrc_process_kind kind;
    unsigned finals, neutrinos;
    mrc_higgs_state higgs;
    double fb;
} whizard[] = {
    {MRC_PROCESS_WW, MRC_FINAL_MU_MU, 2, .fb = 221.1},
    {MRC_PROCESS_WW, MRC_FINAL_MU_MU, 1, .fb = 43.4},
    {MRC_PROCESS_WW, MRC_FINAL_MU_MU, 4, .fb = 19.4},
    {MRC_PROCESS_WW, MRC_FINAL_MU_TAU, .fb = 403.7},
    {MRC_PROCESS_WW, MRC_FINAL_E_MU, .fb = 436.7},
    {MRC_PROCESS_TAU_PAIR, .fb = 4753},
    {MRC_PROCESS_HIGGS, .higgs = MRC_HIGGS_WITH_MUONS, 6.77},
    {MRC_PROCESS_HIGGS, .higgs = MRC_HIGGS_WITH_NEUTRINOS, 46.3},
};

/* The list does not state its couplings, and at tree level they are a convention: α is 1/127.9 at
 * the Z's mass, and 1/132.5 if it comes from the muon's lifetime. Each of these rates goes as α²,
 * since the further powers of a decay cancel against its width. */
TEST_EACH(the_standard_model_agrees_with_whizard, MRC_COUNT(whizard))
{
    mrc_process process = mrc_process_default(whizard[row].kind);
    process.has_radiation = true;
    process.finals = whizard[row].finals;
    process.neutrinos = whizard[row].neutrinos;
    process.higgs = whizard[row].higgs;
    process.tau_decays = 0;
    process.min_m_ll = 0.243;
    expect_rate(process, whizard[row].fb, pow(132.5 / 127.9, 2) - 1);
}

TEST(taus_and_any_pair_follow_the_formulas_of_qed_near_threshold)
{
    mrc_process taus = at_energy(MRC_PROCESS_TAU_PAIR, 4);
    taus.tau_decays = MRC_TAU_TO_PION;
    const double beta = sqrt(1 - pow(taus.model.m_tau / 2, 2));
    const double point_like =
        4 * M_PI / 3 * pow(taus.model.electroweak.alpha / 4, 2) * mrc_fb_per_inverse_gev2;
    const double fermions = point_like * beta * (3 - beta * beta) / 2;
    // The PDG's share of τ → πν. The formulas leave out the Z, whose part is below s / m_Z².
    const double to_pion = 0.1082, z_share = pow(4 / 91.19, 2);
    expect_rate(taus, fermions * to_pion * to_pion, z_share);

    mrc_process pair = at_energy(MRC_PROCESS_PAIR, 4);
    pair.m_parent = taus.model.m_tau;
    expect_rate(pair, point_like * pow(beta, 3) / 4, z_share);
    pair.parent_is_fermion = true;
    expect_rate(pair, fermions, z_share);
}

TEST(higgs_decays_have_about_their_known_branching_ratios)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_HIGGS);
    const mrc_survey decayed = survey_of(process);
    process.higgs = MRC_HIGGS_WITH_NEUTRINOS;
    const mrc_survey with_neutrinos = survey_of(process);
    process.higgs = MRC_HIGGS_WITH_MUONS;
    const mrc_survey with_muons = survey_of(process);

    // WW, ττ, μμ and ZZ to two muons, and ZZ to four neutrinos, with the branching ratios of the
    // LHC Higgs working group at 125 GeV and those of the PDG.
    const double tau = 0.1739;
    const double to_muons = 0.2137 * pow(0.1086 * (1 + tau), 2) + 0.0627 * tau * tau + 0.000218 +
                            0.0262 * 2 * 0.2 * 0.0337 * (1 + tau * tau);
    const double to_neutrinos = 0.0262 * 0.2 * 0.2;
    const double expected =
        with_neutrinos.cross_section * to_muons + with_muons.cross_section * to_neutrinos;
    const double error = hypot(
        decayed.error, hypot(with_neutrinos.error * to_muons, with_muons.error * to_neutrinos));

    // Our decays to ττ and μμ take these same ratios, so only those to four leptons can differ.
    // They are at tree level, and hold the interference of WW with ZZ, which a product of ratios
    // lacks. Each is an effect of a few per cent; we allow 3%
    // for each, on that part of the rate.
    const double to_two_leptons = 0.0627 * tau * tau + 0.000218;
    const double four_leptons = expected - with_neutrinos.cross_section * to_two_leptons;
    EXPECT_NEAR(decayed.cross_section, expected, 2 * 0.03 * four_leptons + 4 * error);
}
