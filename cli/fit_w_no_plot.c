/* Takes the place of fit_w_plot.c in a build without cairo. */
#include "fit_w_plot.h"

#include "support/error.h"

const char *cli_problem_with_plot(const char *path)
{
    (void)path;
    return "this mrc was built without cairo and Pango, so it has no --plot";
}

bool cli_plot_w_fit(const mrc_w_result *result, mrc_w_method method, const char *path,
                    mrc_error *error)
{
    (void)result, (void)method;
    return mrc_error_set(error, path, 0, "%s", cli_problem_with_plot(path));
}
