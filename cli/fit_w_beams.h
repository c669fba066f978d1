/* The one pair of beams for which mrc fit-w makes its templates. */
#ifndef MRC_CLI_FIT_W_BEAMS_H
#define MRC_CLI_FIT_W_BEAMS_H

#include "shell/event_files.h"
#include "simulate/process.h"

typedef struct cli_fit_beams {
    mrc_vec4 sum; /* The first event's. */
    uint64_t events;
    /* Weighted sums over the leptons. Their momentum across the beams should average to 0. */
    double unit_weight, energy, across[2], across_squared[2];
} cli_fit_beams;

/* Takes the selected event that `files` has just given. If its beams are not those of the events
 * before, this reads on to find what to advise, closes the files and prints the error. */
cli_exit cli_fit_beams_add(cli_fit_beams *beams, cli_event_files *files, const mrc_entry *entry);

/* Gives `setting` these beams, says so, and warns if the leptons contradict them. */
void cli_fit_beams_apply(const cli_fit_beams *beams, mrc_process *setting);

#endif
