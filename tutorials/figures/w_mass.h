/* The figures of lesson 7: the paper's Fig. 5, and the likelihood scans. */
#ifndef MRC_TUTORIALS_FIGURES_W_MASS_H
#define MRC_TUTORIALS_FIGURES_W_MASS_H

#include "07-w-mass/setting.h"

/* In GeV. Bins 1 to 50 of a mass variable's template fill this window. */
enum { window_bins = 50 };
static const double window_low = 75, window_high = 85;
static const double shown_masses[] = {80.29, 80.34, 80.39, 80.44, 80.49};

void save_w_figures(const mrc_w_templates *model, const w_counts *pseudo_data);

#endif
