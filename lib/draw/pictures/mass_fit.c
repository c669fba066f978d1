/* The picture of a fit to a user's templates. */
#include "draw/base/text.h"
#include "draw/pictures/plot.h"
#include "fit/mass/samples.h"

typedef struct subject {
    const mrc_mass_fit *fit;
    mrc_plot *plots[2];
} subject;

static mrc_plot *plot_of(const mrc_mass_fit *fit, size_t variable)
{
    const mrc_fit_picture *picture = &fit->pictures[variable];
    const bool is_in_gev = mrc_expression_is_in_gev(fit->variables[variable]);
    const mrc_count data = mrc_fit_sample_count(&fit->data);
    const mrc_phrase x_title =
        mrc_phrase_of("%.240s%s", fit->options.variables[variable], is_in_gev ? " (GeV)" : "");
    const mrc_phrase y_title = mrc_phrase_of(
        "%s per %.3g%s", data.weight == data.events ? "events" : "sum of weights",
        mrc_histogram_edge(&picture->data, 1) - picture->data.low, is_in_gev ? " GeV" : "");
    mrc_plot_options options = mrc_plot_options_default();
    options.x_title = x_title.text;
    options.y_title = y_title.text;
    mrc_plot *plot = mrc_plot_new(options);
    mrc_plot_histogram(plot, &picture->data, 1, MRC_PLOT_POINTS, "data");
    if (fit->background_count > 0) {
        mrc_plot_histogram(plot, &picture->background, 1, MRC_PLOT_STACKED, "background");
    }
    mrc_plot_histogram(plot, &picture->signal, 1, MRC_PLOT_STACKED, "signal at the fitted mass");
    return plot;
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *context)
{
    const subject *shown = context;
    const mrc_fit *found = &shown->fit->result;
    const int decimals = mrc_decimals_for(found->error, 2);
    mrc_text(canvas, mrc_style_of(mrc_normal, canvas->theme->ink),
             mrc_box_at(mrc_box_cut_top(&page, 32), 0.5, 0.6), mrc_centre,
             mrc_phrase_of("*m* = %s ± %s      *χ*^{2} = %.0f for %.0f",
                           mrc_fixed(found->mass, decimals).text,
                           mrc_fixed(found->error, decimals).text, found->chi_squared,
                           found->degrees_of_freedom)
                 .text);
    for (size_t i = 0; i < shown->fit->variable_count; i++) {
        mrc_draw_plot(canvas, mrc_box_cell(page, shown->fit->variable_count, 1, i),
                      shown->plots[i]);
    }
}

bool mrc_plot_mass_fit(const mrc_mass_fit *fit, const char *path, mrc_error *error)
{
    if (fit == NULL || !fit->has_run) {
        return mrc_error_set(error, "picture", 0, "[fit] the fit has not run, or has failed");
    }
    subject shown = {.fit = fit};
    const char *problem = NULL;
    for (size_t i = 0; i < fit->variable_count; i++) {
        shown.plots[i] = plot_of(fit, i);
        problem = shown.plots[i] == NULL ? "[system] out of memory"
                                         : (problem != NULL ? problem : shown.plots[i]->problem);
    }
    const mrc_figure figure = {
        fit->variable_count == 1 ? 640 : 1000, 420, 2, &mrc_theme_light, draw, .subject = &shown};
    const bool is_written = problem == NULL ? mrc_figure_write(&figure, path, NULL, error)
                                            : mrc_error_set(error, "picture", 0, "%-s", problem);
    mrc_plot_free(shown.plots[0]);
    mrc_plot_free(shown.plots[1]);
    return is_written;
}
