/* The loop over a batch, compiled once for each width of vector. */
#ifndef MRC_FAST_BATCH_LOOP_H
#define MRC_FAST_BATCH_LOOP_H

#include "batch.h"
#include "shortcut.h"

#include <string.h>

/* Seventeen columns are more than a processor fetches well by itself. */
enum { fetch_ahead = 64 };

typedef struct lanes4 {
    lanes e, px, py, pz;
} lanes4;

static inline size_t at_most(size_t place, size_t limit)
{
    return place < limit ? place : limit;
}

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
    if (column != NULL) {
#if LANE_COUNT == 4
        // GCC would move the bytes one by one.
        const __m128i bytes =
            _mm_shuffle_epi8(_mm256_cvttpd_epi32(statuses), _mm_set1_epi32(0x0c080400));
#else
        typedef int32_t whole_lanes __attribute__((vector_size(LANE_COUNT * sizeof(int32_t))));
        typedef uint8_t byte_lanes __attribute__((vector_size(LANE_COUNT)));
        const byte_lanes bytes =
            __builtin_convertvector(__builtin_convertvector(statuses, whole_lanes), byte_lanes);
#endif
        memcpy(column + first, &bytes, LANE_COUNT);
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
LANE_FUNCTION void finish(const mrc_batch *batch, size_t first, size_t coming, squares known)
{
    shortcut found = roots_of(known);
    if (__builtin_expect(any(found.status == every(undecided)), false)) {
        found = settle(batch, first, found);
    }
    const mrc_mass_columns *out = &batch->masses;
    store_statuses(out->status, first, found.status);
    store(out->m_rc_min, first, coming, found.m_rc_min);
    store(out->m_rc_max, first, coming, found.m_rc_max);
    store(out->m_lsp_max, first, coming, found.m_lsp_max);
    store(out->delta_m_max, first, coming, found.delta_m_max);
    store(out->m_ring_max, first, coming, found.m_ring_max);
}

/* The way from the columns to the masses is one long chain, in which each result waits for the
 * last. So each turn does a third of it for three successive groups of events, which need not wait.
 */
LANE_FUNCTION size_t run_lanes(const mrc_batch *batch, size_t start)
{
    const size_t end = batch->count - (batch->count - start) % LANE_COUNT;
    if (end == start) {
        return end;
    }
    const size_t last = end - LANE_COUNT;
    squares known = squares_of(load_products(&batch->events, start, start), batch->m_invisible);
    products loaded = load_products(&batch->events, at_most(start + LANE_COUNT, last), start);
    for (size_t first = start; first < end; first += LANE_COUNT) {
        const size_t coming = at_most(first + fetch_ahead, last);
        finish(batch, first, coming, known);
        known = squares_of(loaded, batch->m_invisible);
        loaded =
            load_products(&batch->events, at_most(first + (size_t)2 * LANE_COUNT, last), coming);
    }
    return end;
}

#endif
