/* The batch function with a stated instruction set, so that tests can hold each to the others. */
#ifndef MRC_FAST_BATCH_H
#define MRC_FAST_BATCH_H

#include <mrc/batch.h>
#include <mrc/masses.h>

/* A processor that has one of these has those before it. */
typedef enum mrc_instructions { MRC_PORTABLE, MRC_AVX2, MRC_AVX512 } mrc_instructions;

mrc_instructions mrc_best_instructions(void);

typedef struct mrc_batch {
    size_t count;
    mrc_event_columns events;
    double m_invisible;
    mrc_mass_columns masses;
} mrc_batch;

void mrc_batch_run(const mrc_batch *batch, mrc_instructions instructions);

mrc_masses mrc_batch_solve_one(const mrc_batch *batch, size_t event);

/* Each does as many events from `start` on as fill its lanes, and returns where it stopped. */
size_t mrc_batch_run_portable(const mrc_batch *batch, size_t start);
size_t mrc_batch_run_avx2(const mrc_batch *batch, size_t start);
size_t mrc_batch_run_avx512(const mrc_batch *batch, size_t start);

#endif
