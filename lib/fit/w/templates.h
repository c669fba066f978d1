/* Templates for the W mass: one sample, reweighted to each mass by its matrix element. */
#ifndef MRC_FIT_W_TEMPLATES_H
#define MRC_FIT_W_TEMPLATES_H

#include "fit/acceptance.h"
#include "fit/w/bins.h"
#include "fit/w/controls.h"
#include "simulate/observe.h"

/* The weights are in fb. */
struct mrc_w_templates {
    mrc_template of[mrc_w_method_count];
    mrc_controls controls;
    double shift;  /* As mrc_w_bin_shift() gives it. */
    double trials; /* So far. */
};

/* `process`, less the electrons that are far outside this acceptance. */
mrc_process mrc_w_process(mrc_process process, double eta_max);

/* Fails unless `process` is one whose events the fit can reweight. */
bool mrc_w_check_process(const mrc_process *process, const char *name, mrc_error *error);

/* Between nodes. Reweighting is good over about half the W's width. */
static inline double mrc_w_widest_step(const mrc_process *process)
{
    return fmin(process->model.width_w / 4, 0.5);
}

/* Makes the trials of templates at some nodes. */
typedef struct mrc_w_source {
    mrc_generator *generator; /* Of mrc_w_process(), at the middle node. Free it with free(). */
    const mrc_acceptance *acceptance;
    mrc_nodes nodes;
} mrc_w_source;

/* Its generator is NULL on failure. */
mrc_w_source mrc_w_source_of(mrc_process process, const mrc_acceptance *acceptance, mrc_nodes nodes,
                             uint64_t tuning_trials, mrc_error *error);

/* Adds more trials to `templates`, whose weights stay in fb. Each call needs its own seed. */
bool mrc_w_add_trials(mrc_w_templates *templates, const mrc_w_source *source, uint64_t trials,
                      uint64_t seed, mrc_error *error);

#endif
