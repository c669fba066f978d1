/* The jet veto of the search. */
#ifndef MRC_ANALYSIS_JETS_H
#define MRC_ANALYSIS_JETS_H

#include "events/select/sides.h"

/* Clustering takes time in the square of the number. An event with more is taken to have a jet. */
enum { mrc_most_clustered = 1000 };

/* Whether anti-kT with R = 0.4, over all of these but the muons, finds a jet with pT > 10 GeV. */
bool mrc_has_jet(const mrc_seen *visible, size_t count);

/* For a table, which has only the sum of what else is seen. */
bool mrc_is_hard_as_jet(mrc_vec4 p);

#endif
