/* The figures of lesson 7: the paper's Fig. 5, and the likelihood scans. */
#ifndef MRC_TUTORIALS_FIGURES_W_MASS_H
#define MRC_TUTORIALS_FIGURES_W_MASS_H

#include "07-w-mass/setting.h"

void save_w_figures(const mrc_w_templates *model, const w_counts *pseudo_data);

#endif
