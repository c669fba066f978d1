/* The signals and backgrounds of the smuon search. */
#ifndef MRC_TUTORIALS_SAMPLES_H
#define MRC_TUTORIALS_SAMPLES_H

#include "common/lesson.h"

#include <mrc/search.h>

enum { signal_count = 4, background_count = 4, region_count = 12 };

/* The paper states no such cut, but it is the default of its generator, MadGraph, and the paper's
 * backgrounds are nearer ours with it. Signal and background must both pass it. */
#define MUONS_APART "delta_r > 0.4"

typedef struct sample {
    const char *name;
    mrc_process process;
    double effort; /* Its share of the trials, by how much it matters in the signal regions. */
} sample;

/* The paper's benchmarks, SGN(0) to SGN(110). */
sample signal_sample(size_t index);
mrc_process smuon_pairs(double m_smuon, double m_lsp);

/* The first is e⁺e⁻ → μμνν. */
sample background_sample(size_t index);

/* The paper's preselection and its twelve signal regions. They last as long as the program. */
const mrc_regions *paper_regions(void);

/* The selection of those regions, and MUONS_APART. */
mrc_selection search_selection(void);

/* Weighted events, from the sample's share of `trials`. End it with lesson_finish(). */
mrc_simulation *simulate_sample(sample chosen, mrc_selection selection, double trials);

#endif
