/* What all parts of the study of the W mass share: its events, and their templates. */
#ifndef MRC_TUTORIALS_SETTING_H
#define MRC_TUTORIALS_SETTING_H

#include "common/lesson.h"

#include <mrc/fit_w.h>

/* In GeV. */
static const double true_m_w = 80.39;
static const mrc_nodes nodes = {80.39, 0.25};

typedef enum w_channel { E_MU, E_E, MU_MU } w_channel;
enum { channel_count = MU_MU + 1, method_count = MRC_W_ENERGY + 1 };

static const char *const method_names[method_count] = {"m_RC^min", "m_RC^max", "ring bound",
                                                       "joint", "lepton energy"};

/* The events of one experiment, in the bins of each method. */
typedef struct w_counts {
    double of[method_count][MRC_TEMPLATE_BINS];
} w_counts;

mrc_process w_pairs(w_channel channel, bool has_radiation);

/* Free it with mrc_w_templates_free(). Different seeds give independent samples. */
mrc_w_templates *make_templates(mrc_process process, double trials, uint64_t seed);

/* The events that `sample` expects at this mass and luminosity, without fluctuations. */
void expect_counts(const mrc_template *sample, double m_w, double inverse_fb,
                   double counts[MRC_TEMPLATE_BINS]);

double sum_of_bins(const double counts[MRC_TEMPLATE_BINS]);

/* The events that `sample` expects in 5 ab⁻¹. */
double events_in(const mrc_w_templates *sample);

mrc_fit fit_counts(const mrc_template *model, const double counts[MRC_TEMPLATE_BINS]);

#endif
