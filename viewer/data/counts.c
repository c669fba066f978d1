#include "data/counts.h"

#include "data/columns.h"
#include "draw/plots/ticks.h"

#include <mrc/search.h>
#include <string.h>

enum { events_per_step = 2048 };

void counts_restart(event_counts *counts)
{
    memset(&counts->sums, 0, sizeof counts->sums);
    counts->ranges[0] = counts->ranges[1] = (axis_range){0, 1};
    counts->bin_count = 1;
    counts->counted = 0;
    counts->is_stale = counts->is_final = false;
}

void counts_outdate(event_counts *counts)
{
    counts->is_stale = true;
    counts->is_final = false;
}

static size_t bin_in(axis_range range, double bins_per_unit, size_t count, double value)
{
    if (!(value >= range.low && value <= range.high)) {
        return count;
    }
    const size_t bin = (size_t)(int)((value - range.low) * bins_per_unit);
    return bin < count ? bin : count - 1;
}

static double bins_per_unit(axis_range range, size_t count)
{
    return (double)count / (range.high - range.low);
}

size_t counts_bin(const event_counts *counts, size_t axis, size_t count, double value)
{
    return bin_in(counts->ranges[axis], bins_per_unit(counts->ranges[axis], count), count, value);
}

/* A window that would be a sliver of the axis, or lie beyond it, gets the axis to itself. */
static axis_range closed_in_on(axis_range wide, window passing)
{
    const double low = fmax(passing.edges[0], wide.low);
    const double high = fmin(passing.edges[1], low < wide.high ? wide.high : 2 * low);
    const double width = high - low;
    if (!(width > 1e-6 * (wide.high - wide.low)) || !isfinite(width) ||
        (width > 0.1 * (wide.high - wide.low) && high <= wide.high)) {
        return wide;
    }
    return (axis_range){fmax(wide.low, low - width / 2),
                        fmin(fmax(wide.high, high), high + width / 2)};
}

/* The range follows the events that the other cuts leave. */
static void fit_axis(event_counts *counts, const sample *signal, const columns *wanted, size_t axis)
{
    uint64_t others = cuts_in_use(wanted->cuts);
    for (size_t i = 0; i < wanted->shown_count; i++) {
        others &= ~cuts_on(wanted->cuts, wanted->shown[i]);
    }
    subsample values = {.count = 0};
    double weight_sum = 0;
    for (size_t layer = 0; layer < stack_depth(signal); layer++) {
        const sample *events = stack_layer(signal, layer);
        const size_t ready = columns_ready(wanted, events);
        for (size_t i = 0; i < ready; i++) {
            const chunk *part = events->chunks[i / chunk_size];
            const double value = part->values[axis][i % chunk_size];
            if ((part->failed_cuts[i % chunk_size] & others) == 0 && isfinite(value)) {
                subsample_add(&values, value);
                weight_sum += fabs(part->weights[i % chunk_size]);
            }
        }
    }
    const axis_range fixed = variable_fixed_range(counts->shown[axis].which);
    const axis_range shown = closed_in_on(fixed.high > fixed.low ? fixed : subsample_range(&values),
                                          cuts_window(wanted->cuts, counts->shown[axis]));
    const double width = mrc_round_up((shown.high - shown.low) / (values.given < 1000 ? 40 : 100));
    const double first = floor(shown.low / width + 1e-9);
    const double last = fmax(first + 1, ceil(shown.high / width - 1e-9));
    counts->ranges[axis] = (axis_range){first * width, last * width};
    if (axis == 0) {
        counts->bin_count = (size_t)fmin(last - first, most_bins);
        counts->unit_weight = values.given > 0 ? weight_sum / (double)values.given : 0;
    }
}

/* One pass over part of a layer. */
typedef struct pass {
    uint64_t all, for_histogram, for_cells; /* Sets of cuts. */
    double bins_per_unit, columns_per_unit, rows_per_unit;
    size_t layer;
    double scale; /* 0 counts each event as one. */
} pass;

static void count_in_cells(event_counts *counts, const pass *job, const chunk *part, size_t k,
                           double weight)
{
    const size_t column =
        bin_in(counts->ranges[0], job->columns_per_unit, cell_columns, part->values[0][k]);
    const size_t row = bin_in(counts->ranges[1], job->rows_per_unit, cell_rows, part->values[1][k]);
    if (column < cell_columns && row < cell_rows) {
        counts->sums.cells[job->layer > 0 ? 1 : 0][column][row] += weight;
    }
}

static void count_part(event_counts *counts, const pass *job, const chunk *part, size_t from,
                       size_t to)
{
    bin_sums *sums = &counts->sums;
    yield passing = sums->passing[job->layer];
    for (size_t k = from; k < to; k++) {
        if (!part->is_usable[k]) {
            sums->rejected++;
            continue;
        }
        const uint64_t failed = part->failed_cuts[k];
        const double weight = job->scale != 0 ? job->scale * part->weights[k] : 1;
        if (counts->is_paired && (failed & job->for_cells) == 0) {
            count_in_cells(counts, job, part, k, weight);
        }
        if ((failed & job->for_histogram) != 0) {
            sums->cut_away++;
            continue;
        }
        // Without a branch, which an edge through the bulk would make a toss of a coin.
        const size_t passes = (failed & job->all) == 0;
        passing.events += passes;
        passing.weight += (double)passes * weight;
        passing.weight_squared += (double)passes * weight * weight;
        const double value = part->values[0][k];
        const size_t bin = bin_in(counts->ranges[0], job->bins_per_unit, counts->bin_count, value);
        if (bin < counts->bin_count) {
            sums->bins[job->layer][bin] += weight;
            sums->drawn++;
        } else {
            (*(isnan(value) ? &sums->without_value : &sums->outside))++;
        }
    }
    sums->passing[job->layer] = passing;
}

static void count_layer(event_counts *counts, pass job, const sample *signal, size_t ready)
{
    const sample *events = stack_layer(signal, job.layer);
    size_t i = 0;
    size_t run_end = 0;
    for (const mrc_sample_run *run = events->dataset.runs; i < ready; run++) {
        run_end += (size_t)run->events;
        // Weights that are all zero would leave nothing to see.
        const double by_count = counts->unit_weight > 0 ? 1 / counts->unit_weight : 0;
        job.scale = signal->luminosity > 0 ? mrc_run_scale(&events->dataset, run) *
                                                 signal->luminosity / events->dataset.events
                                           : by_count;
        for (const size_t end = run_end < ready ? run_end : ready; i < end;) {
            const size_t from = i % chunk_size;
            const size_t to = from + end - i < chunk_size ? from + end - i : chunk_size;
            count_part(counts, &job, events->chunks[i / chunk_size], from, to);
            i += to - from;
        }
    }
}

static void recount(event_counts *counts, const sample *signal, const columns *wanted)
{
    for (size_t axis = 0; axis < wanted->shown_count && !counts->holds_ranges; axis++) {
        fit_axis(counts, signal, wanted, axis);
    }
    memset(&counts->sums, 0, sizeof counts->sums);
    pass job = {.all = cuts_in_use(wanted->cuts),
                .bins_per_unit = bins_per_unit(counts->ranges[0], counts->bin_count),
                .columns_per_unit = bins_per_unit(counts->ranges[0], cell_columns),
                .rows_per_unit = bins_per_unit(counts->ranges[1], cell_rows)};
    job.for_histogram = job.all & ~cuts_on(wanted->cuts, counts->shown[0]);
    job.for_cells = job.for_histogram & ~cuts_on(wanted->cuts, counts->shown[1]);
    for (job.layer = 0; job.layer < stack_depth(signal); job.layer++) {
        count_layer(counts, job, signal, columns_ready(wanted, stack_layer(signal, job.layer)));
    }
}

bool counts_work(event_counts *counts, sample *signal)
{
    if (counts->is_final) {
        return false;
    }
    const columns wanted = {
        &signal->cuts, {counts->shown[0], counts->shown[1]}, counts->is_paired ? 2 : 1};
    bool has_worked = false;
    size_t ready = 0;
    for (size_t layer = 0; layer < stack_depth(signal); layer++) {
        sample *events = layer == 0 ? signal : signal->backgrounds[layer - 1];
        if (!has_worked && columns_ready(&wanted, events) < events->count) {
            columns_fill(&wanted, events, events_per_step);
            has_worked = true;
        }
        ready += columns_ready(&wanted, events);
    }
    // A picture that is still growing is renewed ever more seldom.
    const bool is_ready = ready == stack_event_count(signal);
    const bool is_whole = is_ready && !stack_is_loading(signal);
    const bool has_grown = ready > counts->counted + counts->counted / 2;
    if (!is_whole && !(counts->is_stale ? is_ready : has_grown)) {
        return has_worked;
    }
    recount(counts, signal, &wanted);
    counts->counted = ready;
    counts->is_stale = false;
    counts->is_final = is_whole;
    return true;
}

yield counts_background(const event_counts *counts)
{
    yield sum = {0};
    for (size_t layer = 1; layer < most_layers; layer++) {
        sum.events += counts->sums.passing[layer].events;
        sum.weight += counts->sums.passing[layer].weight;
        sum.weight_squared += counts->sums.passing[layer].weight_squared;
    }
    return sum;
}

double counts_significance(const event_counts *counts, const sample *signal)
{
    return mrc_search_significance(MRC_STATISTIC_ASIMOV, counts->sums.passing[0].weight,
                                   counts_background(counts).weight, signal->systematic);
}
