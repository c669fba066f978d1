#include "draw/plots/fit.h"

#include "draw/plots/bars.h"
#include "draw/plots/curve.h"

void mrc_draw_fitted(mrc_canvas *canvas, mrc_box box, const mrc_fit_input *input, double mass,
                     mrc_axis x, size_t bins)
{
    mrc_histogram both[] = {mrc_histogram_make(x.low, x.high, bins),
                            mrc_histogram_make(x.low, x.high, bins)};
    mrc_histogram *model = &both[0];
    mrc_histogram *data = &both[1];
    mrc_histogram variances = *data;
    bool is_weighted = false;
    for (const mrc_fit_part *part = input->parts; part < input->parts + input->part_count; part++) {
        double expected[MRC_TEMPLATE_BINS];
        mrc_template_at(part->model, input->nodes, mass, expected);
        double expected_sum = 0;
        double count_sum = 0;
        for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
            expected_sum += expected[bin];
            count_sum += part->counts[bin];
        }
        for (size_t bin = 0; bin < model->bin_count; bin++) {
            model->weight[bin] += expected[bin + 1] * count_sum / expected_sum;
            data->weight[bin] += part->counts[bin + 1];
            variances.weight[bin] +=
                (part->variances != NULL ? part->variances : part->counts)[bin + 1];
        }
        is_weighted = is_weighted || part->variances != NULL;
    }
    const mrc_axes axes = mrc_axes_in(
        box, x, mrc_axis_for_weights(both, 2, is_weighted ? "effective events" : "events"));
    mrc_draw_axes(canvas, &axes);
    mrc_draw_histogram(canvas, &axes, model, (mrc_pen){canvas->theme->plane, 1.4, MRC_SOLID}, 0.2);
    for (size_t bin = 0; bin < data->bin_count; bin++) {
        const double middle =
            (mrc_histogram_edge(data, bin) + mrc_histogram_edge(data, bin + 1)) / 2;
        mrc_draw_measurement(canvas, &axes, middle, data->weight[bin],
                             sqrt(fabs(variances.weight[bin])), canvas->theme->ink);
    }
}

void mrc_draw_scan(mrc_canvas *canvas, const mrc_axes *axes, const mrc_fit_input *input,
                   double best, double origin, mrc_pen pen)
{
    enum { count = 81 };
    double offsets[count];
    double masses[count];
    for (size_t i = 0; i < count; i++) {
        masses[i] = mrc_clamp(
            origin + (axes->x.low + (axes->x.high - axes->x.low) * (double)i / (count - 1)) / 1000,
            mrc_node_mass(input->nodes, 0), mrc_node_mass(input->nodes, MRC_NODE_COUNT - 1));
        offsets[i] = 1000 * (masses[i] - origin);
    }
    double least = 0;
    double costs[count];
    mrc_fit_scan(input->nodes, input->parts, input->part_count, &best, &least, 1);
    mrc_fit_scan(input->nodes, input->parts, input->part_count, masses, costs, count);
    for (size_t i = 0; i < count; i++) {
        costs[i] -= least;
    }
    mrc_draw_curve(canvas, axes, offsets, costs, count, pen);
}
