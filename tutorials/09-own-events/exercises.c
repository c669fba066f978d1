/* The exercises of lesson 9. Replace each NAN, then try them with: ./run check 9 */
#include "checks/exercises.h"

/* 9.1 ★ Return how many events of the file the selection takes. */
double events_selected(const char *path, mrc_selection selection)
{
    return NAN;
}

/* 9.2 ★★ Return the share of the selected lepton pairs that are an electron and a muon, within this
 * acceptance. */
double e_mu_share(const char *path, double eta_max)
{
    return NAN;
}

/* 9.3 ★★★ Return the line at which the stream goes wrong, or 0 if it is sound to the end. */
double line_at_fault(FILE *stream)
{
    return NAN;
}
