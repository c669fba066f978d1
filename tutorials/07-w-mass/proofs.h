/* Whether the fit's errors can be believed. */
#ifndef MRC_TUTORIALS_PROOFS_H
#define MRC_TUTORIALS_PROOFS_H

#include "setting.h"

/* Generates this many events of equal weight at `m_w`, and counts each in the bins of every method.
 * Nothing is reweighted, and they share no random numbers with any templates. */
void generate_data(const mrc_w_templates *model, double m_w, double events, uint64_t seed,
                   w_counts *counts);

void print_pulls(const mrc_w_templates *model, const w_counts *data);
void print_linearity(const mrc_w_templates *model);
void print_template_scatter(const mrc_w_templates *model);

#endif
