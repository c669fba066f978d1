#include "data/tally.h"

#include "draw/plots/ticks.h"

#include <mrc/mrc.h>
#include <string.h>

#define IN_GEV(symbol) symbol, symbol " (GeV)"
static const struct {
    const char *symbol, *title;
} labels[variable_count] = {
    {IN_GEV(MRC_M_RC_MIN)},    {IN_GEV(MRC_M_RC_MAX)}, {IN_GEV(MRC_M_LSP_MAX)},
    {IN_GEV(MRC_DELTA_M_MAX)}, {IN_GEV(MRC_M_RING)},   {IN_GEV("*m*_{recoil}")},
    {IN_GEV("*m*_{VV}")},
};

const char *variable_symbol(variable which)
{
    return labels[which].symbol;
}

const char *variable_title(variable which)
{
    return labels[which].title;
}

double variable_value(variable which, mrc_event event, double prior)
{
    if (which >= VARIABLE_M_RECOIL) {
        return (which == VARIABLE_M_VV ? mrc_event_m_vv(event) : mrc_event_m_recoil(event)).value;
    }
    const mrc_masses masses = mrc_masses_from_event(event, prior);
    const double values[] = {masses.m_rc_min, masses.m_rc_max, masses.m_lsp_max, masses.delta_m_max,
                             masses.m_ring_max};
    return values[which];
}

void tally_start(tally *sums, variable which, double prior)
{
    memset(sums, 0, sizeof *sums);
    sums->which = which;
    sums->prior = prior;
    sums->histogram = mrc_histogram_make(0, 1, 1);
}

bool tally_is_behind(const tally *sums, const sample *events)
{
    return sums->counted < events->count || (events->reader == NULL && !sums->is_final);
}

static void fit_range(tally *sums)
{
    const axis_range shown = survey_range(&sums->values);
    const uint64_t count = sums->values.given;
    const double width = mrc_round_up((shown.high - shown.low) / (count < 1000 ? 40 : 100));
    const double first = floor(shown.low / width + 1e-9);
    const double last = ceil(shown.high / width - 1e-9);
    const mrc_histogram fitted =
        mrc_histogram_make(first * width, last * width, (size_t)(last - first));
    const double unit_weight = count > 0 ? sums->weight_sum / (double)count : 0;
    const mrc_histogram *old = &sums->histogram;
    if (fitted.low != old->low || fitted.high != old->high || fitted.bin_count != old->bin_count ||
        fabs(unit_weight - sums->unit_weight) > 0.01 * unit_weight) {
        sums->histogram = fitted;
        sums->unit_weight = unit_weight;
        sums->counted = 0;
        sums->outside = 0;
    }
}

static void count_next(tally *sums, const sample *events)
{
    const stored_event *stored = sample_at(events, sums->counted++);
    const double value = variable_value(sums->which, stored->event, sums->prior);
    const bool is_new = sums->counted > sums->surveyed;
    sums->surveyed += is_new ? 1 : 0;
    if (!isfinite(value)) {
        return;
    }
    // Weights that are all zero would leave nothing to see.
    mrc_histogram *histogram = &sums->histogram;
    mrc_histogram_fill(histogram, value,
                       sums->unit_weight > 0 ? stored->weight / sums->unit_weight : 1);
    sums->outside += value < histogram->low || value > histogram->high ? 1 : 0;
    if (is_new) {
        survey_add(&sums->values, value);
        sums->weight_sum += fabs(stored->weight);
        const uint64_t given = sums->values.given;
        const bool has_doubled = (given & (given - 1)) == 0;
        if (has_doubled) {
            fit_range(sums);
        }
    }
}

void tally_count(tally *sums, const sample *events, size_t count)
{
    for (; count > 0 && sums->counted < events->count; count--) {
        count_next(sums, events);
    }
    if (sums->surveyed == events->count && events->reader == NULL && !sums->is_final) {
        sums->is_final = true;
        fit_range(sums);
    }
}

size_t tally_find(const tally *sums, const sample *events, size_t bin, size_t index)
{
    const mrc_histogram *histogram = &sums->histogram;
    const bool is_filled = bin < histogram->bin_count && histogram->weight_squared[bin] > 0;
    for (size_t step = 1; is_filled && step <= events->count; step++) {
        const size_t next = (index + step) % events->count;
        const double value =
            variable_value(sums->which, sample_at(events, next)->event, sums->prior);
        if (mrc_histogram_find(histogram, value) == bin) {
            return next;
        }
    }
    return events->count;
}
