/* The exercises of lesson 5. Replace each NAN, then try them with: ./run check 5 */
#include "checks/exercises.h"

/* 5.1 ★ Return the number of events in a region. */
double expected_events(double femtobarns, double inverse_attobarns, double efficiency)
{
    return NAN;
}

/* 5.2 ★★ Return 1 if the event passes the three cuts of SRM-02 itself, and 0 if not. */
double is_in_srm_02(mrc_event event)
{
    return NAN;
}

/* 5.3 ★★★ Return the Z_A that endless luminosity would give, to 1%, if the background is known only
 * to this fraction. */
double best_possible_z(double signal_over_background, double uncertainty)
{
    return NAN;
}
