/* The figure of lesson 4. */
#ifndef MRC_TUTORIALS_FIGURES_DISTRIBUTIONS_H
#define MRC_TUTORIALS_FIGURES_DISTRIBUTIONS_H

#include "common/samples.h"

#include <mrc/histogram.h>

enum { variable_count = 4 };

typedef struct spectra {
    double total;
    mrc_histogram *of[variable_count]; /* m_RC^min, m_RC^max, m_LSP^max and Δm^max. */
} spectra;

typedef struct all_spectra {
    spectra signals[signal_count], backgrounds[background_count];
} all_spectra;

void save_distributions(const all_spectra *all);

#endif
