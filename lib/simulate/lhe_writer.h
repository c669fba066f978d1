/* Simulated events as a Les Houches file. A failed write stays marked on the stream. */
#ifndef MRC_SIMULATE_LHE_WRITER_H
#define MRC_SIMULATE_LHE_WRITER_H

#include "simulate/unweight.h"

#include <stdio.h>

typedef struct mrc_lhe_writer {
    FILE *stream;
    const mrc_process *process;
    const mrc_survey *survey;
} mrc_lhe_writer;

/* `note` says how the file was made; it may be any text. */
void mrc_lhe_write_start(const mrc_lhe_writer *writer, const char *note);

/* An mrc_event_taker for a writer. */
bool mrc_lhe_write_event(const mrc_trial *trial, void *writer);

void mrc_lhe_write_end(const mrc_lhe_writer *writer);

#endif
