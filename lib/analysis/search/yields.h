/* The inside of a search's counts, with the lines that only a cut flow shows. */
#ifndef MRC_ANALYSIS_YIELDS_H
#define MRC_ANALYSIS_YIELDS_H

#include "analysis/search/regions.h"
#include "dataset/identity.h"

/* Places among the counts. The preselection's cuts follow these, and then the regions. */
enum {
    mrc_line_of_all,
    mrc_line_of_unusable, /* Empty, or with a number that cannot be used. They pass no cut. */
    mrc_line_of_pairs,    /* They have a V_a and a V_b. */
    mrc_line_of_selection_cuts,
    mrc_line_of_preselection = mrc_line_of_selection_cuts + MRC_MOST_CUTS
};

struct mrc_yields {
    const mrc_regions *regions;
    mrc_identity counted; /* Of all the samples of mrc_yields_count_sample() together. */
    size_t size;
    mrc_count counts[];
};

/* Warns of the mistakes in the file and in its cuts, which an event meets after the selection's
 * `cuts`. The sample's `sqrt_s` serves if the regions state none, and may be 0. */
void mrc_regions_review(const mrc_regions *regions, const char *const *cuts, size_t cut_count,
                        double sqrt_s, mrc_reporter reporter);

#endif
