/* Worked solutions to lesson 5. */
#include "checks/exercises.h"

/* 5.1 An attobarn is a thousandth of a femtobarn, so 1/ab is 1000/fb. */
double expected_events(double femtobarns, double inverse_attobarns, double efficiency)
{
    return femtobarns * 1000 * inverse_attobarns * efficiency;
}

/* 5.2 The number in brackets is a prior, so two of the cuts need a second call. */
double is_in_srm_02(mrc_event event)
{
    const double m_lsp_max = mrc_masses_from_event(event, 0).m_lsp_max;
    const mrc_masses at_40 = mrc_masses_from_event(event, 40);
    return m_lsp_max > 50 && m_lsp_max < 70 && at_40.m_rc_min > 100 && at_40.m_rc_max > 110 ? 1 : 0;
}

/* 5.3 More luminosity scales s, b and σ_b alike, and Z_A levels off once σ_b is far above √b. For a
 * small s/b the level is about (s/b) / uncertainty. */
double best_possible_z(double signal_over_background, double uncertainty)
{
    const double b = 1e9;
    return mrc_significance_asimov(signal_over_background * b, b, uncertainty * b).value;
}
