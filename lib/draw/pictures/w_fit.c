/* The picture of a W fit. */
#include "draw/base/figure.h"
#include "draw/plots/fit.h"
#include "fit/w/fit.h"

#include <mrc/plot.h>

typedef struct subject {
    const mrc_w_result *result;
    mrc_w_method method;
} subject;

/* The same events and templates, as another method bins them. */
static mrc_fit_input seen_by(const mrc_w_result *result, mrc_w_method method)
{
    mrc_fit_input input = {.nodes = result->input.nodes};
    for (mrc_w_channel channel = 0; channel < mrc_w_channel_count; channel++) {
        if (result->templates[channel].of[MRC_W_MIN].weight_squared[0] > 0) {
            input.parts[input.part_count++] =
                mrc_w_part(&result->templates[channel], &result->data[channel], method);
        }
    }
    return input;
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *context)
{
    const subject *shown = context;
    const mrc_fit *fit = &shown->result->fit;
    mrc_text(canvas, mrc_style_of(mrc_normal, canvas->theme->ink),
             mrc_box_at(mrc_box_cut_top(&page, 36), 0.5, 0.6), mrc_centre,
             mrc_phrase_of("*m*_{W} = %s ± %s MeV.   The points are the events, and the line is "
                           "the template at that mass.",
                           mrc_fixed(1000 * fit->mass, 1).text,
                           mrc_fixed(1000 * fit->error, 1).text)
                 .text);

    const bool is_max = shown->method == MRC_W_MAX;
    const mrc_w_method methods[] = {MRC_W_MIN, is_max ? MRC_W_MAX : MRC_W_RING};
    const char *const titles[] = {MRC_M_RC_MIN " (GeV)",
                                  is_max ? MRC_M_RC_MAX " (GeV)" : MRC_M_RING " (GeV)"};
    const double low = mrc_w_window_low + mrc_w_bin_shift(shown->result->input.nodes);
    for (size_t i = 0; i < 2; i++) {
        const mrc_fit_input input = seen_by(shown->result, methods[i]);
        mrc_draw_fitted(
            canvas, mrc_box_inset(mrc_box_cell(page, 3, 1, i), 10, 8), &input, fit->mass,
            (mrc_axis){low, low + mrc_w_window_bins * mrc_w_bin_width, .title = titles[i]},
            mrc_w_window_bins);
    }
    const double reach = 3300 * fit->data_error;
    const mrc_axes axes = mrc_axes_in(mrc_box_inset(mrc_box_cell(page, 3, 1, 2), 10, 8),
                                      (mrc_axis){-reach, reach, .title = "*m*_{W} − fit (MeV)"},
                                      (mrc_axis){0, 10, .title = "−2 Δ ln *L*"});
    mrc_draw_axes(canvas, &axes);
    mrc_draw_scan(canvas, &axes, &shown->result->input, fit->mass, fit->mass,
                  (mrc_pen){canvas->theme->visible, 2, MRC_SOLID});
}

bool mrc_plot_w_fit(const mrc_w_fit *fit, const char *path, mrc_error *error)
{
    if (fit == NULL || fit->result == NULL) {
        return mrc_error_set(error, "picture", 0, "[fit] the W fit has not run, or has failed");
    }
    const mrc_figure figure = {960,  330,
                               1.5,  &mrc_theme_light,
                               draw, .subject = &(subject){fit->result, fit->options.method}};
    return mrc_figure_write(&figure, path, NULL, error);
}
