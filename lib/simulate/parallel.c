#include "simulate/parallel.h"

#include <stdlib.h>

/* Rounding depends on the order of a sum, so the blocks are fixed and are added in turn. */
enum { block_count = 32 };

bool mrc_sum_in_parallel(mrc_block_job *job, const void *context, uint64_t count, void *sums,
                         size_t size)
{
    double *total = sums;
    bool succeeded = true;
#pragma omp parallel for ordered schedule(dynamic)
    for (uint64_t block = 0; block < block_count; block++) {
        double *part = calloc(1, size);
        const bool done = part != NULL && job(context, count * block / block_count,
                                              count * (block + 1) / block_count, part);
#pragma omp ordered
        {
            succeeded = succeeded && done;
            for (size_t i = 0; done && i < size / sizeof *part; i++) {
                total[i] += part[i];
            }
        }
        free(part);
    }
    return succeeded;
}
