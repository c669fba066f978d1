#include "batch.h"

#ifdef __x86_64__

#define LANE_COUNT 4
#define LANE_TARGET __attribute__((target("avx2")))

#include "batch_loop.h"

LANE_TARGET size_t mrc_batch_run_avx2(const mrc_batch *batch, size_t start)
{
    return run_lanes(batch, start);
}

#endif
