#include "checks/decays.h"

static void try_expected_events(uint64_t round)
{
    const double femtobarns = rint(uniform(2, 200)), inverse_attobarns = 0.5 * (double)(round + 4);
    const double efficiency = rint(uniform(5, 95)) / 100;
    given("femtobarns = %g, inverse_attobarns = %g, efficiency = %g", femtobarns, inverse_attobarns,
          efficiency);
    const double right = (femtobarns * 1e-15) * (inverse_attobarns / 1e-18) * efficiency;
    expect(expected_events(femtobarns, inverse_attobarns, efficiency), right, 1e-9 * right);
    diagnose(right / 1e3, "The units differ: one inverse attobarn is 1000 inverse femtobarns.");
    diagnose(right / 1e6, "The 1000 goes the other way. An attobarn is the smaller area, so its "
                          "inverse is the larger luminosity.");
}

/* The three cuts, as bits. */
enum { above_50 = 1, below_70 = 2, min_above_100 = 4, max_above_110 = 8, all_cuts = 15 };
static int cuts_passed(mrc_event event, double prior)
{
    const double m_lsp_max = mrc_masses_from_event(event, 0).m_lsp_max;
    return (m_lsp_max > 50 ? above_50 : 0) | (m_lsp_max < 70 ? below_70 : 0) |
           (mrc_masses_from_event(event, prior).m_rc_min > 100 ? min_above_100 : 0) |
           (mrc_masses_from_event(event, prior).m_rc_max > 110 ? max_above_110 : 0);
}

static void try_is_in_srm_02(uint64_t round)
{
    // Few events turn on one cut alone, so we look for each such kind in turn.
    static const int kinds[] = {all_cuts, all_cuts - above_50, all_cuts - below_70,
                                all_cuts - min_above_100, all_cuts - max_above_110};
    const int kind = kinds[round % (sizeof kinds / sizeof *kinds)];
    mrc_event event;
    do {
        event = any_event(240, uniform(102, 118), uniform(30, 70));
    } while (cuts_passed(event, 40) != kind);

    given_event("event", event);
    for (int prior = 0; prior <= 40; prior += 40) {
        const mrc_masses masses = mrc_masses_from_event(event, prior);
        given("(with a prior of %d: m_RC^min %.2f, m_RC^max %.2f, m_LSP^max %.2f)", prior,
              masses.m_rc_min, masses.m_rc_max, masses.m_lsp_max);
    }
    expect(is_in_srm_02(event), kind == all_cuts ? 1 : 0, 0);
    diagnose(cuts_passed(event, 0) == all_cuts ? 1 : 0,
             "That is the answer with a prior of 0. The (40) belongs to both m_RC^min and "
             "m_RC^max, and is the second argument of mrc_masses_from_event().");
}

static void try_best_possible_z(uint64_t round)
{
    const double ratio = 2 - 0.05 * (double)round, uncertainty = rint(uniform(2, 20)) / 100;
    given("signal_over_background = %g, uncertainty = %g", ratio, uncertainty);
    // The limit of the full formula.
    const double limit = sqrt(2 * (ratio - log1p(ratio))) / uncertainty;
    expect(best_possible_z(ratio, uncertainty), limit, 0.01 * limit);
    diagnose(ratio / uncertainty,
             "That is the limit of s / sqrt(b + sigma_b^2), so the idea is right. But that formula "
             "holds only for a signal far below the background. Do the same with the full Z_A, "
             "which is mrc_significance_asimov().");
}

const exercise exercises[] = {
    {try_expected_events, 20,
     "A yield is luminosity times cross section times efficiency, once the first two are in "
     "matching units."},
    {try_is_in_srm_02, 40,
     "Hold the numbers above against each cut in turn: all must pass. In C, 50 < m < 70 is always "
     "true, so write two comparisons joined by &&."},
    {try_best_possible_z, 40,
     "More luminosity multiplies s, b and sigma_b by the same factor, and Z_A levels off. Choose a "
     "b so large that sqrt(b) is nothing beside sigma_b, which is in events: uncertainty times b."},
};
