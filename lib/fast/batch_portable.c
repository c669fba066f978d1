/* Two lanes, as SSE2 and NEON have. Where there are no vectors the compiler splits them. */
#define LANE_COUNT 2

#include "batch_loop.h"

size_t mrc_batch_run_portable(const mrc_batch *batch, size_t start)
{
    return run_lanes(batch, start);
}
