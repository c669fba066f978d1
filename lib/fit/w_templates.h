/* Templates for the W mass: one sample, reweighted to each mass by its matrix element. */
#ifndef MRC_FIT_W_TEMPLATES_H
#define MRC_FIT_W_TEMPLATES_H

#include "fit/gate.h"
#include "fit/signs.h"
#include "fit/w_bins.h"
#include "simulate/observe.h"

/* The weights are in fb. */
struct mrc_w_templates {
    mrc_template of[mrc_w_method_count];
    mrc_signs signs;
    double shift; /* As mrc_w_bin_shift() gives it. */
};

/* `process`, less the electrons that are far outside this acceptance. */
mrc_process mrc_w_process(mrc_process process, double eta_max);

/* Fails unless `process` is one whose events the fit can reweight. */
bool mrc_w_check_process(const mrc_process *process, const char *name, mrc_error *error);

/* Adds weighted events of mrc_w_process() to `templates`. */
bool mrc_w_fill_templates(mrc_process process, const mrc_gate *gate, mrc_sampling sampling,
                          mrc_nodes nodes, mrc_w_templates *templates, mrc_error *error);

#endif
