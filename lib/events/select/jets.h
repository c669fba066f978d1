/* The hardest jet, for a veto. */
#ifndef MRC_EVENTS_JETS_H
#define MRC_EVENTS_JETS_H

#include "events/select/sides.h"

/* Clustering takes time in the square of the number. With more, the result is infinite. */
enum { mrc_most_clustered = 1000 };

/* The pT of the hardest anti-kT jet with R = 0.4, among the particles of R but its muons; or 0. */
double mrc_hardest_jet(const mrc_seen *visible, size_t count);

#endif
