/* The two edges of a WW sample: w-edges FILE OUT.png
 *
 * m_RC^min cannot exceed the parent's mass, and m_RC^max cannot fall short of it, so one
 * distribution ends and the other begins at m_W. */
#include "draw/base/figure.h"
#include "draw/plots/bars.h"
#include "draw/plots/legend.h"
#include "support/array.h"

#include <mrc/mrc.h>
#include <mrc/reader.h>

static const double nominal_m_w = 80.385;
enum { lower, upper, both };

typedef struct distributions {
    mrc_histogram shown[both];
    mrc_histogram fine[both];
} distributions;

static bool fill(distributions *all, const char *path, mrc_error *error)
{
    for (size_t i = 0; i < both; i++) {
        all->shown[i] = mrc_histogram_make(0, 120, 120);
        all->fine[i] = mrc_histogram_make(68, 93, 250);
    }
    mrc_reader *reader = mrc_reader_open(path, mrc_selection_default(), error);
    mrc_entry entry;
    mrc_read read = MRC_READ_ERROR;
    while (reader != NULL && (read = mrc_reader_next(reader, &entry, error)) == MRC_READ_EVENT) {
        const mrc_masses masses = mrc_masses_from_event(entry.event, 0);
        for (size_t i = 0; i < both; i++) {
            const double mass = i == lower ? masses.m_rc_min : masses.m_rc_max;
            mrc_histogram_fill(&all->shown[i], mass, entry.weight);
            mrc_histogram_fill(&all->fine[i], mass, entry.weight);
        }
    }
    mrc_reader_close(reader);
    return read == MRC_READ_END;
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const distributions *all = subject;
    const mrc_theme *theme = canvas->theme;
    const mrc_axes axes =
        mrc_axes_in(mrc_box_inset(page, 10, 10), (mrc_axis){0, 120, "mass (GeV)", .step = 20},
                    mrc_axis_for_weights(all->shown, both, "events per GeV"));
    const mrc_key keys[] = {
        {MRC_M_RC_MIN, {theme->plane, 1.8, MRC_SOLID}},
        {MRC_M_RC_MAX, {theme->visible, 1.8, MRC_SOLID}},
        {"the generator's *m*_{W}", {theme->ink, 1.2, MRC_DASHED}},
    };
    mrc_draw_axes(canvas, &axes);
    for (size_t i = 0; i < both; i++) {
        mrc_draw_histogram(canvas, &axes, &all->shown[i], keys[i].pen, 0.15);
    }
    mrc_draw_upright(canvas, &axes, nominal_m_w, keys[both].pen);
    mrc_draw_legend_column(canvas, (mrc_xy){axes.area.x + 18, axes.area.y + 10}, keys,
                           MRC_COUNT(keys));
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("Usage: w-edges FILE OUT.png\n", stderr);
        return 2;
    }
    static distributions all;
    const mrc_figure figure = {640, 340, 2, &mrc_theme_light, draw, .subject = &all};
    mrc_error error;
    if (!fill(&all, argv[1], &error) || !mrc_figure_write(&figure, argv[2], NULL, &error)) {
        fprintf(stderr, "w-edges: %s\n", error.message);
        return 1;
    }

    // The W's width smears each edge, so the bins on either side are summed over about as much.
    const size_t window = 20;
    printf("m_RC^min falls most steeply at %.1f GeV\nm_RC^max rises most steeply at %.1f GeV\n",
           mrc_histogram_steepest(&all.fine[lower], -1, window),
           mrc_histogram_steepest(&all.fine[upper], +1, window));
    return 0;
}
