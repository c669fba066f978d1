#include "draw/plots/bars.h"

mrc_axis mrc_axis_for_weights(const mrc_histogram *histograms, size_t count, const char *title)
{
    const double headroom = 1.15;
    mrc_axis axis = {.title = title};
    for (size_t i = 0; i < count; i++) {
        for (size_t bin = 0; bin < histograms[i].bin_count; bin++) {
            axis.low = fmin(axis.low, headroom * histograms[i].weight[bin]);
            axis.high = fmax(axis.high, headroom * histograms[i].weight[bin]);
        }
    }
    return axis;
}

void mrc_draw_histogram(mrc_canvas *canvas, const mrc_axes *axes, const mrc_histogram *histogram,
                        mrc_pen pen, double opacity)
{
    mrc_xy outline[2 * mrc_most_bins + 2];
    size_t count = 0;
    outline[count++] = mrc_axes_to_page(axes, histogram->low, 0);
    for (size_t bin = 0; bin < histogram->bin_count; bin++) {
        const double weight = histogram->weight[bin];
        outline[count++] = mrc_axes_to_page(axes, mrc_histogram_edge(histogram, bin), weight);
        outline[count++] = mrc_axes_to_page(axes, mrc_histogram_edge(histogram, bin + 1), weight);
    }
    outline[count++] = mrc_axes_to_page(axes, histogram->high, 0);

    mrc_save_and_clip(canvas, mrc_box_inset(axes->area, -1, -1));
    if (opacity > 0) {
        mrc_path_points(canvas, outline, count);
        mrc_fill(canvas, mrc_fade(pen.colour, opacity));
    }
    mrc_path_points(canvas, outline, count);
    mrc_stroke(canvas, pen);
    mrc_restore(canvas);
}
