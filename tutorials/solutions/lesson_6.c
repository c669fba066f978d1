/* Worked solutions to lesson 6. */
#include "checks/exercises.h"

/* 6.1 Scalars are made in a P wave: one β from phase space and two from the amplitude. */
double threshold_factor(double m_smuon, double sqrt_s)
{
    return pow(fmax(0, 1 - 4 * m_smuon * m_smuon / (sqrt_s * sqrt_s)), 1.5);
}

/* 6.2 Z_A rises with s, so halving the interval closes in on it. */
double signal_needed(double background, double z)
{
    double low = 0;
    double high = 100 * (background + z * z);
    for (int i = 0; i < 60; i++) {
        const double middle = (low + high) / 2;
        const double found = mrc_significance_asimov(middle, background, 0.05 * background).value;
        low = found < z ? middle : low;
        high = found < z ? high : middle;
    }
    return low;
}

/* 6.3 Solve σ(0) β³ · L · efficiency = s for β. The answer is always below 120 GeV: only the width
 * takes a search beyond. */
double narrow_reach(double background, double efficiency)
{
    const double massless = mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, 0).value;
    const double beta = cbrt(signal_needed(background, 5) / (massless * 5000 * efficiency));
    return 120 * sqrt(1 - beta * beta);
}
