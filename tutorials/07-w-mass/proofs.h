/* Whether the fit's errors can be believed. `truth` is a sample that is independent of `model`. */
#ifndef MRC_TUTORIALS_PROOFS_H
#define MRC_TUTORIALS_PROOFS_H

#include "setting.h"

/* The first pseudo-experiment. */
void draw_pseudo_data(const mrc_w_templates *truth, w_counts *counts);

void print_pulls(const mrc_w_templates *model, const mrc_w_templates *truth);
void print_linearity(const mrc_w_templates *model, const mrc_w_templates *truth);
void print_template_scatter(const mrc_w_templates *model);

#endif
