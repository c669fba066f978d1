/* The loop over a batch, compiled once for each width of vector. */
#ifndef MRC_GEOMETRY_BATCH_LOOP_H
#define MRC_GEOMETRY_BATCH_LOOP_H

#include "batch.h"
#include "shortcut.h"

#include <string.h>

/* Seventeen columns are more than a processor fetches well by itself. */
enum { fetch_ahead = 64 };

typedef struct lanes4 {
    lanes e, px, py, pz;
} lanes4;

LANE_FUNCTION lanes load(const double *column, size_t first, size_t coming)
{
    __builtin_prefetch(column + coming);
    lanes values;
    memcpy(&values, column + first, sizeof values);
    return values;
}

LANE_FUNCTION lanes4 load4(mrc_vec4_columns v, size_t first, size_t coming)
{
    return (lanes4){load(v.e, first, coming), load(v.px, first, coming), load(v.py, first, coming),
                    load(v.pz, first, coming)};
}

/* In the order of products_of(), so that both round alike. */
LANE_FUNCTION lanes product(lanes4 u, lanes4 v)
{
    return (u.e * v.e - u.py * v.py) - (u.px * v.px + u.pz * v.pz);
}

LANE_FUNCTION products load_products(const mrc_event_columns *events, size_t first, size_t coming)
{
    const lanes4 a = load4(events->visible_a, first, coming);
    const lanes4 b = load4(events->visible_b, first, coming);
    const lanes4 k = load4(events->missing, first, coming);
    const lanes4 q = {a.e + b.e + k.e, a.px + b.px + k.px, a.py + b.py + k.py, a.pz + b.pz + k.pz};
    return (products){product(q, q), product(a, q), product(b, q),
                      product(a, a), product(b, b), product(a, b),
                      a.e,           b.e,           q.e};
}

LANE_FUNCTION void store(double *column, size_t first, size_t coming, lanes values)
{
    if (column != NULL) {
        __builtin_prefetch(column + coming);
        memcpy(column + first, &values, sizeof values);
    }
}

LANE_FUNCTION void store_statuses(uint8_t *column, size_t first, lanes statuses)
{
    typedef int32_t whole_lanes __attribute__((vector_size(LANE_COUNT * sizeof(int32_t))));
    typedef uint8_t byte_lanes __attribute__((vector_size(LANE_COUNT)));
    if (column != NULL) {
        const byte_lanes bytes =
            __builtin_convertvector(__builtin_convertvector(statuses, whole_lanes), byte_lanes);
        memcpy(column + first, &bytes, sizeof bytes);
    }
}

static LANE_TARGET __attribute__((noinline)) shortcut settle(const mrc_batch *batch, size_t first,
                                                             shortcut found)
{
    for (size_t i = 0; i < LANE_COUNT; i++) {
        if (found.status[i] == undecided) {
            const mrc_masses masses = mrc_batch_solve_one(batch, first + i);
            found.status[i] = masses.status;
            found.m_rc_min[i] = masses.m_rc_min;
            found.m_rc_max[i] = masses.m_rc_max;
            found.m_lsp_max[i] = masses.m_lsp_max;
            found.delta_m_max[i] = masses.delta_m_max;
            found.m_ring_max[i] = masses.m_ring_max;
        }
    }
    return found;
}

/* Nothing is stored until the lanes are settled, since a result may replace an input. */
LANE_FUNCTION size_t run_lanes(const mrc_batch *batch)
{
    const mrc_mass_columns *out = &batch->masses;
    const size_t end = batch->count - batch->count % LANE_COUNT;
    for (size_t first = 0; first < end; first += LANE_COUNT) {
        const size_t coming = end - first > fetch_ahead ? first + fetch_ahead : first;
        shortcut found =
            take_shortcut(load_products(&batch->events, first, coming), batch->m_invisible);
        if (__builtin_expect(any(found.status == every(undecided)), false)) {
            found = settle(batch, first, found);
        }
        store_statuses(out->status, first, found.status);
        store(out->m_rc_min, first, coming, found.m_rc_min);
        store(out->m_rc_max, first, coming, found.m_rc_max);
        store(out->m_lsp_max, first, coming, found.m_lsp_max);
        store(out->delta_m_max, first, coming, found.delta_m_max);
        store(out->m_ring_max, first, coming, found.m_ring_max);
    }
    return end;
}

#endif
