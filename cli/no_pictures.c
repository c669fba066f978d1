/* Takes the place of pictures.c and of <mrc/plot.h>'s functions, in a build without cairo. */
#include "pictures.h"

static const char no_cairo[] =
    "this mrc was built without cairo and Pango, so it draws no pictures";

const char *cli_problem_with_picture(const char *path)
{
    (void)path;
    return no_cairo;
}

bool mrc_plot_w_fit(const mrc_w_fit *fit, const char *path, mrc_error *error)
{
    (void)fit;
    return mrc_error_set(error, path, 0, "%s", no_cairo);
}

bool mrc_plot_mass_fit(const mrc_mass_fit *fit, const char *path, mrc_error *error)
{
    (void)fit;
    return mrc_error_set(error, path, 0, "%s", no_cairo);
}

bool cli_draw_chart(const cli_chart *chart, const char *path, mrc_error *error)
{
    (void)chart;
    return mrc_error_set(error, path, 0, "%s", no_cairo);
}
