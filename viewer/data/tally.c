#include "data/tally.h"

#include "draw/plots/ticks.h"

#include <mrc/mrc.h>
#include <stdlib.h>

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

static int ascending(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

double variable_reach(variable which, const sample *events)
{
    double values[events_for_range];
    size_t count = 0;
    for (size_t i = 0; i < events->count && i < events_for_range; i++) {
        values[count] = variable_value(which, sample_at(events, i)->event, 0);
        count += values[count] > 1e-3 ? 1 : 0;
    }
    if (count == 0) {
        return 1;
    }
    qsort(values, count, sizeof *values, ascending);
    const double reach = 1.03 * values[count - 1 - count / 500];
    const double step = mrc_round_up(reach / 25);
    return step * ceil(reach / step);
}

tally tally_start(const sample *events, variable which, double reach, double prior)
{
    double weight_sum = 0;
    size_t count = 0;
    for (; count < events->count && count < events_for_range; count++) {
        weight_sum += fabs((double)sample_at(events, count)->weight);
    }
    const double bin_width = mrc_round_up(reach / (events->count < 1000 ? 40 : 80));
    const size_t bin_count = (size_t)ceil(reach / bin_width - 1e-9);
    return (tally){which, prior, 0, weight_sum > 0 ? weight_sum / (double)count : 1,
                   mrc_histogram_make(0, bin_width * (double)bin_count, bin_count)};
}

void tally_count(tally *sums, const sample *events, size_t count)
{
    for (; count > 0 && sums->counted < events->count; count--) {
        const stored_event *stored = sample_at(events, sums->counted++);
        mrc_histogram_fill(&sums->histogram,
                           variable_value(sums->which, stored->event, sums->prior),
                           stored->weight / sums->unit_weight);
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
