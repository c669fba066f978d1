/* The parts of the study of the W mass. */
#ifndef MRC_TUTORIALS_STUDY_H
#define MRC_TUTORIALS_STUDY_H

#include "fit/w_templates.h"
#include "common/lesson.h"

/* In GeV. */
static const double true_m_w = 80.39;
static const mrc_nodes nodes = {80.39, 0.075};

static const char *const method_names[mrc_w_method_count] = {"m_RC^min", "m_RC^max", "ring bound",
                                                             "joint", "lepton energy"};

mrc_process w_pairs(mrc_w_channel channel, bool has_radiation);

/* Free it with free(). Different seeds give independent samples. */
mrc_w_templates *make_templates(mrc_process process, double trials, uint64_t seed);

/* The events that `sample` expects at this mass and luminosity, without fluctuations. */
void expect_counts(const mrc_template *sample, double m_w, double inverse_fb,
                   double counts[MRC_TEMPLATE_BINS]);

mrc_fit_input input_of(const mrc_template *model, const double *counts);

/* The proofs that the errors are right. `truth` is independent of `model`. */
void print_pulls(const mrc_w_templates *model, const mrc_w_templates *truth);
void print_linearity(const mrc_w_templates *model, const mrc_w_templates *truth);
void print_template_scatter(const mrc_w_templates *model);

/* The first pseudo-experiment. */
void draw_pseudo_data(const mrc_w_templates *truth, mrc_w_counts *counts);

/* The Fisher information, in 1/GeV², that the leptons of this process hold at our luminosity. */
typedef struct information {
    double value, error;
} information;
information information_in_leptons(mrc_process process, double trials);

void print_shifts(const mrc_w_templates *model, const mrc_w_templates *radiating);

void save_w_figures(const mrc_w_templates *model, const mrc_w_counts *pseudo_data);

#endif
