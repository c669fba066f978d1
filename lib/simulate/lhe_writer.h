/* Simulated events as a Les Houches file. A failed write stays marked on the stream. */
#ifndef MRC_SIMULATE_LHE_WRITER_H
#define MRC_SIMULATE_LHE_WRITER_H

#include "simulate/unweight.h"

#include <stdio.h>

typedef struct mrc_lhe_job {
    mrc_process process;
    mrc_sampling sampling;
    uint64_t survey_trials;
    const char *note; /* How the file was made; it may be any text. */
    void (*watch)(uint64_t events_written, void *context); /* May be NULL. */
    void *context;
} mrc_lhe_job;

/* Fails if memory runs out or, before it writes anything, if the process gives no events. */
bool mrc_simulate_to_stream(const mrc_lhe_job *job, FILE *stream, mrc_survey *survey,
                            mrc_error *error);

#endif
