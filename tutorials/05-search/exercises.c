/* The exercises of lesson 5. Replace each NAN, then try them with: ./run check 5 */
#include "checks/exercises.h"

/* 5.1 ★ Return the number of events in a region, from the cross section in fb, the luminosity in
 * 1/ab, and the share of the events that pass its cuts. */
double expected_events(double femtobarns, double inverse_attobarns, double efficiency)
{
    return NAN;
}

/* 5.2 ★★ Return 1 if the event passes the three cuts of SRM-02, and 0 if not. A number in
 * brackets is a prior:
 *     50 < m_lsp_max < 70,   m_rc_min(40) > 100,   m_rc_max(40) > 110. */
double is_in_srm_02(mrc_event event)
{
    return NAN;
}

/* 5.3 ★★★ The background is known only to the share `uncertainty` of itself. Return, to 1%, the
 * Z_A that endless luminosity would give. The signal need not be small, so use the full Z_A,
 * which is mrc_significance_asimov(s, b, sigma_b).value with all three in events. */
double best_possible_z(double signal_over_background, double uncertainty)
{
    return NAN;
}
