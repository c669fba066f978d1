/* Templates for the W mass: one sample, reweighted to each mass by its matrix element. */
#ifndef MRC_ANALYSIS_W_TEMPLATES_H
#define MRC_ANALYSIS_W_TEMPLATES_H

#include "analysis/fit/w_bins.h"
#include "simulate/observe.h"

/* The weights are in fb. */
typedef struct mrc_w_templates {
    mrc_template of[mrc_w_method_count];
} mrc_w_templates;

/* `setting` with the final state of one channel, and no electrons that `selection` could not see.
 */
mrc_process mrc_w_process(mrc_process setting, mrc_w_channel channel,
                          const mrc_selection *selection);

/* Adds a run to `templates`. Its generator is for mrc_w_process(); its observer is not used. */
bool mrc_w_fill_templates(mrc_run run, mrc_nodes nodes, mrc_w_templates *templates,
                          mrc_error *error);

#endif
