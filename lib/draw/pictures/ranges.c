#include "draw/pictures/ranges.h"

typedef struct span {
    double low, high;
} span;

static const span nothing = {INFINITY, -INFINITY};

static void include(span *range, double value)
{
    if (isfinite(value)) {
        *range = (span){fmin(range->low, value), fmax(range->high, value)};
    }
}

static span with_wishes(span found, const double wished[2])
{
    span range = {isnan(wished[0]) ? found.low : wished[0],
                  isnan(wished[1]) ? found.high : wished[1]};
    if (range.low < range.high) {
        return range;
    }
    if (isnan(wished[0]) && !isnan(wished[1])) {
        return (span){range.high - fmax(1, fabs(range.high)), range.high};
    }
    range.low = isfinite(range.low) ? range.low : 0;
    return (span){range.low, range.low + fmax(1, fabs(range.low))};
}

static mrc_scaled_axis scaled(span range)
{
    const double size = fmax(fabs(range.low), fabs(range.high));
    const int power =
        size < 1e-3 || size >= 1e6 ? (int)mrc_clamp(floor(log10(size)), -300, 300) : 0;
    return (mrc_scaled_axis){{range.low / pow(10, power), .high = range.high / pow(10, power)},
                             power};
}

static span x_span(const mrc_plot *plot)
{
    span found = nothing;
    for (const mrc_series *series = plot->series; series < plot->series + plot->count; series++) {
        for (size_t i = 0; i < series->count; i++) {
            include(&found, isfinite(series->points[i].y) ? series->points[i].x : NAN);
        }
    }
    return with_wishes(found, plot->options.x_range);
}

mrc_scaled_axis mrc_plot_x_axis(const mrc_plot *plot)
{
    mrc_scaled_axis x = scaled(x_span(plot));
    x.axis.unlabelled = plot->bin_name_count > 0;
    x.axis.step = plot->bin_name_count > 0 ? 1 : 0;
    return x;
}

/* Of what lies along the x axis; for a logarithmic one, of the exponents. */
static span y_span(const mrc_plot *plot)
{
    const span across = x_span(plot);
    const bool is_logarithmic = plot->options.is_logarithmic;
    span found = nothing;
    for (const mrc_series *series = plot->series; series < plot->series + plot->count; series++) {
        const size_t beyond = series->is_curve ? 0 : 1;
        for (size_t i = 0; i + beyond < series->count; i++) {
            const mrc_point_of_series point = series->points[i];
            const double error = series->style == MRC_PLOT_POINTS ? point.error : 0;
            if (series->points[i + beyond].x >= across.low && point.x <= across.high) {
                include(&found, is_logarithmic ? log10(point.y) : point.y);
                include(&found, is_logarithmic ? log10(point.y + error) : point.y + error);
            }
        }
        include(&found, series->is_curve || is_logarithmic ? NAN : 0);
    }
    return found;
}

mrc_scaled_axis mrc_plot_y_axis(const mrc_plot *plot)
{
    const double headroom = 0.06, most_decades = 9, most_labels = 8;
    const double *wished = plot->options.y_range;
    span found = y_span(plot);
    if (!plot->options.is_logarithmic) {
        const double margin = found.low < found.high ? headroom * (found.high - found.low) : 0;
        found = (span){found.low - (found.low != 0 ? margin : 0), found.high + margin};
        return scaled(with_wishes(found, wished));
    }
    if (found.low <= found.high) {
        found = (span){floor(fmax(found.low, found.high - most_decades) - 0.1), found.high + 0.25};
    }
    const span range = with_wishes(found, (double[]){log10(wished[0]), log10(wished[1])});
    const double decades = range.high - range.low;
    return (mrc_scaled_axis){{range.low, range.high,
                              .step = decades < 1 ? 0 : ceil(decades / most_labels),
                              .is_logarithmic = true},
                             0};
}
