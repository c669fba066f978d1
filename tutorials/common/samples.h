/* The signals and backgrounds of the smuon search. */
#ifndef MRC_TUTORIALS_SAMPLES_H
#define MRC_TUTORIALS_SAMPLES_H

#include "analysis/search.h"
#include "common/lesson.h"

enum { signal_count = 4, background_count = 4 };

typedef struct sample {
    const char *name;  /* For a table. */
    const char *label; /* For a figure. */
    mrc_process process;
    double effort; /* Its share of the trials, by how much it matters in the signal regions. */
} sample;

/* The paper's benchmarks, SGN(0) to SGN(110). */
sample signal_sample(size_t index);
mrc_process smuon_pairs(double m_smuon, double m_lsp);

/* The first is e⁺e⁻ → μμνν. */
sample background_sample(size_t index);

/* With the search's selection. The observer's context is the process. */
void observe_sample(const sample *chosen, double trials, mrc_observer *observe, void *sums,
                    size_t size);

#endif
