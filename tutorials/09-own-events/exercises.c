/* The exercises of lesson 9. Replace each NAN, then try them with: ./run check 9 */
#include "checks/exercises.h"

/* 9.1 ★ Return how many events of the file the selection takes, whatever their weights. */
double events_selected(const char *path, mrc_selection selection)
{
    return NAN;
}

/* 9.2 ★★ Of the lepton pairs that the default selection takes within |η| < eta_max, return the
 * share that are an electron and a muon. A selection has the fields eta_max and visible, which
 * can be MRC_VISIBLE_E_MU. */
double e_mu_share(const char *path, double eta_max)
{
    return NAN;
}

/* 9.3 ★★★ Return the line at which the stream goes wrong, or 0 if it is sound to the end. Open
 * it with mrc_reader_open_stream(stream, "a name", mrc_selection_default(), &error), and do not
 * close the stream itself. */
double line_at_fault(FILE *stream)
{
    return NAN;
}
