/* The picture of mrc fit-w. */
#ifndef MRC_CLI_FIT_W_PLOT_H
#define MRC_CLI_FIT_W_PLOT_H

#include "analysis/fit/w_fit.h"

/* Why no picture could be written there, or NULL. */
const char *cli_problem_with_plot(const char *path);

bool cli_plot_w_fit(const mrc_w_result *result, mrc_w_method method, const char *path,
                    mrc_error *error);

#endif
