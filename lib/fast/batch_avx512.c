#include "batch.h"

#ifdef __x86_64__

#define LANE_COUNT 8
#define LANE_TARGET __attribute__((target("avx512f,avx512dq,avx512vl,avx512bw")))

#include "batch_loop.h"

LANE_TARGET size_t mrc_batch_run_avx512(const mrc_batch *batch, size_t start)
{
    return run_lanes(batch, start);
}

#endif
