/* The parts of a Les Houches file. */
#ifndef MRC_SIMULATE_LHE_TEXT_H
#define MRC_SIMULATE_LHE_TEXT_H

#include "simulate/unweight.h"
#include "support/number.h"

/* What to know before a parton shower reads the file; NULL if it needs nothing. */
const char *mrc_lhe_shower_advice(const mrc_process *process);

/* `note` may be any text. */
void mrc_lhe_write_start(FILE *stream, const mrc_process *process, const mrc_survey *survey,
                         mrc_origin origin, const char *note);

/* A line has at most 13 fields, and an event 5 lines besides its particles'. */
enum { mrc_longest_lhe_event = (mrc_most_true_particles + 5) * 13 * mrc_number_size };

/* Returns the end of the text, which has no NUL. */
char *mrc_lhe_put_event(char *text, const mrc_process *process, const mrc_survey *survey,
                        const mrc_trial *trial);

#endif
