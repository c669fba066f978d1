#include "batch.h"

#include "../geometry/arithmetic.h"

static mrc_vec4 vector_at(mrc_vec4_columns columns, size_t i)
{
    return (mrc_vec4){columns.e[i], columns.px[i], columns.py[i], columns.pz[i]};
}

mrc_masses mrc_batch_solve_one(const mrc_batch *batch, size_t event)
{
    const mrc_event_columns *in = &batch->events;
    return mrc_masses_from_event((mrc_event){vector_at(in->visible_a, event),
                                             vector_at(in->visible_b, event),
                                             vector_at(in->missing, event)},
                                 batch->m_invisible);
}

static void put(double *column, size_t event, double value)
{
    if (column != NULL) {
        column[event] = value;
    }
}

static void run_one(const mrc_batch *batch, size_t event)
{
    const mrc_masses masses = mrc_batch_solve_one(batch, event);
    const mrc_mass_columns *out = &batch->masses;
    if (out->status != NULL) {
        out->status[event] = (uint8_t)masses.status;
    }
    put(out->m_rc_min, event, masses.m_rc_min);
    put(out->m_rc_max, event, masses.m_rc_max);
    put(out->m_lsp_max, event, masses.m_lsp_max);
    put(out->delta_m_max, event, masses.delta_m_max);
    put(out->m_ring_max, event, masses.m_ring_max);
}

mrc_instructions mrc_best_instructions(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw")) {
        return MRC_AVX512;
    }
    if (__builtin_cpu_supports("avx2")) {
        return MRC_AVX2;
    }
#endif
    return MRC_PORTABLE;
}

static size_t run_in_lanes(const mrc_batch *batch, size_t start, mrc_instructions instructions)
{
    switch (instructions) {
#ifdef __x86_64__
    case MRC_AVX512:
        return mrc_batch_run_avx512(batch, start);
    case MRC_AVX2:
        return mrc_batch_run_avx2(batch, start);
#endif
    default:
        return mrc_batch_run_portable(batch, start);
    }
}

/* Large arrays from one allocator all begin at the same place in a cache line, and vectors that
 * straddle two lines are slow. */
static size_t events_before_a_line(const mrc_batch *batch)
{
    enum { line = 64, worthwhile = 1000 };
    const uintptr_t address = (uintptr_t)batch->events.visible_a.e;
    return batch->count < worthwhile ? 0 : -address % line / sizeof(double);
}

void mrc_batch_run(const mrc_batch *batch, mrc_instructions instructions)
{
    const size_t start = events_before_a_line(batch);
    for (size_t event = 0; event < start; event++) {
        run_one(batch, event);
    }
    const size_t done =
        is_size(batch->m_invisible) ? run_in_lanes(batch, start, instructions) : start;
    for (size_t event = done; event < batch->count; event++) {
        run_one(batch, event);
    }
}

static bool is_given(mrc_vec4_columns columns)
{
    return columns.e != NULL && columns.px != NULL && columns.py != NULL && columns.pz != NULL;
}

mrc_status mrc_masses_from_columns(size_t count, mrc_event_columns events, double m_invisible,
                                   mrc_mass_columns masses)
{
    if (count > 0 &&
        !(is_given(events.visible_a) && is_given(events.visible_b) && is_given(events.missing))) {
        return MRC_INVALID_ARGUMENT;
    }
    mrc_batch_run(&(mrc_batch){count, events, m_invisible, masses}, mrc_best_instructions());
    return MRC_OK;
}
