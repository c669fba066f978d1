/* The exercises of lesson 6. Replace each NAN, then try them with: ./run check 6 */
#include "checks/exercises.h"

/* 6.1 ★ Return the cross section of smuons of no width as a share of that of massless ones. */
double threshold_factor(double m_smuon, double sqrt_s)
{
    return NAN;
}

/* 6.2 ★★ Return the s at which Z_A, with 5% on the background, reaches z. */
double signal_needed(double background, double z)
{
    return NAN;
}

/* 6.3 ★★★ Return the heaviest smuon of no width that 5/ab at 240 GeV would find at 5σ. */
double narrow_reach(double background, double efficiency)
{
    return NAN;
}
