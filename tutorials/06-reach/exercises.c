/* The exercises of lesson 6. Replace each NAN, then try them with: ./run check 6 */
#include "checks/exercises.h"

/* 6.1 ★ Return the cross section of smuons of no width as a share of that of massless ones, from
 * their speed alone. It is 0 if they are too heavy to be made. */
double threshold_factor(double m_smuon, double sqrt_s)
{
    return NAN;
}

/* 6.2 ★★ Return, to 0.1%, the signal s at which the full Z_A reaches z, if the background is
 * known to 5%. No formula gives s, so search for it. */
double signal_needed(double background, double z)
{
    return NAN;
}

/* 6.3 ★★★ A region has this many background events, known to 5%, and keeps this share of the
 * signal. Return, to 0.05 GeV, the heaviest smuon of no width that reaches Z_A = 5 with 5/ab at
 * 240 GeV. The cross section in fb is
 *     mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, m_smuon).value. */
double narrow_reach(double background, double efficiency)
{
    return NAN;
}
