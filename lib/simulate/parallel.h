/* Sums over many trials, on all cores, that do not depend on the number of threads. */
#ifndef MRC_SIMULATE_PARALLEL_H
#define MRC_SIMULATE_PARALLEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Adds what the trials from `first` to below `end` give to `sums`. Returns false on failure. */
typedef bool mrc_block_job(const void *context, uint64_t first, uint64_t end, void *sums);

/* Adds the trials from 0 to below `count` to `sums`, which is `size` bytes of nothing but doubles.
 * Returns false if a job failed or memory ran out. */
bool mrc_sum_in_parallel(mrc_block_job *job, const void *context, uint64_t count, void *sums,
                         size_t size);

#endif
